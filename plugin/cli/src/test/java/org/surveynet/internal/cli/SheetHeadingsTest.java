package org.surveynet.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.surveynet.internal.text.Decimals;

/** The headings and units of field books, and the columns that are not understood. */
class SheetHeadingsTest extends SheetBench {
  private static final String USUAL = "station,target,Hz,V,SD,HI,HR";

  @ParameterizedTest
  @ValueSource(
      strings = {
        USUAL,
        "Stn,To,HA,VA,sd,IH,TH",
        "Station No.,Point,Horizontal angle,Vertical angle,Slope distance (SD),Inst. Ht,Rod Ht",
        "Occupied,Target name,HR,ZA,S.Dist [m],Instrument height/m,Prism height (m)",
        "测站,照准点,水平度盘读数,竖盘读数,斜距S（m）,仪高(i),镜高",
        "测站点号,目标,水平角(° ′ ″),天顶距,斜距/m,仪器高i(m),觇标高（米）",
        "Standpunkt,Zielpunkt,Richtung,Zenitwinkel,Schrägstrecke,Instrumentenhöhe,Zielhöhe",
        "Job 7\nObserver:,Li,Station:,B,Target:,A\n\n" + USUAL,
        USUAL + "\n,,(dms),(dms),(m),(m),(m)",
        "Point,,Angles,,Distance,Height,\nStation,Target,Hz,V,Slope,Instrument,Target"
      })
  void theUsualHeadings(String heading) {
    assertThat(spatial(book(heading, SheetBench::usual), ""))
        .contains("as direction", "as zenith angle", "as slope distance")
        .doesNotContain("Not used");
    assertThat(summary("observations")).isEqualTo("18");
  }

  @Test
  void unitsAreAppliedAndSurviveASecondRun() {
    spatial(
        book(
            "station,target,Hz [gon],V (D.MMSS),SD (ft),hi (mm),ht (cm)",
            s ->
                row(
                    s.station(),
                    s.target(),
                    s.hz() / 0.9,
                    dms("%d.%02d%02d%03d", s.zenith()),
                    s.slope() / 0.3048,
                    s.hi() * 1000,
                    s.ht() * 100)),
        "");
    ok("adjust @out.gpkg -o @again.gpkg");
    ok("adjust @again.gpkg");
    assertPlane();
    assertHeights();
  }

  @Test
  void aUnitHoldsAgainstTheOptionsAndInATableOfRows() {
    plane(
        book(
            "station,target,Hz (deg),HD (km)",
            s ->
                row(
                    s.station(),
                    s.target(),
                    s.hz(),
                    Decimals.fixed(level(s.station(), s.target()) / 1000, 8))),
        "--angle-unit gon --length-unit ft");
    plane(
        book(
            "kind,station,target,value (gon)",
            s ->
                row("direction", s.station(), s.target(), s.hz() / 0.9)
                    + row("distance", s.station(), s.target(), level(s.station(), s.target()))),
        "");
    job(KNOWN, book("station,target,Hz (grad)", s -> row(s.station(), s.target(), s.hz())));
    assertThat(refused("adjust @in")).contains("'Hz (grad)'", "--angle-unit");
  }

  @Test
  void pointsTakeUnitsToo() {
    job(
        """
        Punkt,role,Coordinates,,Höhe,owner
        ,,E (km),N (km),(mm),
        A,fixed,0.5,0.8,20000,x
        B,fixed,0.64,0.83,23500,
        C,fixed,0.905,1.04,22000,
        D,fixed,1.03,1.015,21000,
        P,,,,,
        Q,,,,,
        """,
        book(USUAL, SheetBench::usual));
    assertThat(ok("adjust @in").err()).contains("as height in mm", "Not used: 'owner'");
    assertPlane();
    assertHeights();
    assertThat(plane(book("station,target,Hz", s -> row(s.station(), s.target(), s.hz())), ""))
        .doesNotContain("points.csv");
    write("in/points.csv", KNOWN.replace("height", "Ellips. height"));
    assertThat(ok("adjust @in").err()).contains("'Ellips. height' may hold heights");
  }

  @ParameterizedTest
  @ValueSource(strings = {"sd", "SD"})
  void smallNumbersUnderSdAreStandardDeviations(String heading) {
    plane(
        book("station,target,direction," + heading, s -> row(s.station(), s.target(), s.hz(), 3)),
        "");
    assertThat(number("SELECT max(sd_used) FROM observations")).isCloseTo(3, within(1e-9));
  }

  @Test
  void eachKindMayHaveItsOwnStandardDeviations() {
    plane(
        book(
            "station,target,Hz,sd_hz (mgon),HD,sd_dist",
            s -> row(s.station(), s.target(), s.hz(), 1, level(s.station(), s.target()), 4)),
        "");
    assertThat(number("SELECT max(sd_used) FROM observations WHERE kind = 'direction'"))
        .isCloseTo(3.24, within(1e-9));
    assertThat(number("SELECT max(sd_used) FROM observations WHERE kind = 'distance'"))
        .isCloseTo(4, within(1e-9));
  }

  @Test
  void vIsAnElevationOrAResidualWhereItsValuesAreSmall() {
    assertThat(
            spatial(
                book(
                    USUAL,
                    s ->
                        row(
                            s.station(),
                            s.target(),
                            s.hz(),
                            90 - s.zenith(),
                            s.slope(),
                            s.hi(),
                            s.ht())),
                ""))
        .contains("above the horizon");
    assertThat(
            plane(
                book("station,target,direction,v", s -> row(s.station(), s.target(), s.hz(), 1.5)),
                ""))
        .contains("Not used: 'v'");
  }

  @Test
  void aDistanceThatTheInstrumentComputedIsNotCountedTwice() {
    assertThat(
            spatial(
                book(
                    "HD,VD," + USUAL,
                    s -> row(level(s.station(), s.target()), s.rise(), usual(s).strip())),
                ""))
        .contains("'HD' follows from", "'VD'");
    assertThat(summary("observations")).isEqualTo("18");
  }

  @ParameterizedTest
  @CsvSource({
    "HR,Rod above peg,ht",
    "SD,Laser dist,slope",
    "SD,SD (chains),slope",
    "V,Zenit korrigiert x,zenith",
    "Hz,K7,direction"
  })
  void aColumnThatTheBookNeedsAndIsNotUnderstoodIsAnError(
      String known, String strange, String field) {
    String book = book(USUAL.replace(known, strange), SheetBench::usual);
    job(KNOWN, book);
    assertThat(refused("adjust @in")).contains("'" + strange + "'", "--fields");
    spatial(book, "--fields " + field + "=" + strange.replace(" ", ""));
  }

  @Test
  void theUsersOwnColumnsAreNamedAndKept() {
    String said =
        spatial(book("crew,tree_height,dist_to_road," + USUAL, s -> "Wu,12.5,40," + usual(s)), "");
    assertThat(said).contains("Not used: 'crew', 'tree_height', 'dist_to_road'");
    assertThat(column("SELECT DISTINCT crew FROM observations")).containsExactly("Wu");
    assertThat(ok("adjust @out.gpkg -o @again.gpkg").err())
        .doesNotContain("crew", "'residual'", "'adjusted'");
    String rows =
        book(
            "kind,station,target,value,distance",
            s -> row("direction", s.station(), s.target(), s.hz(), 100));
    assertThat(plane(rows, "")).contains("'distance' may hold measurements");
    assertThat(plane(rows, "--fields ignore=distance")).doesNotContain("may hold");
  }

  @Test
  void aHeightAboveTheHeadingIsNotLostInSilence() {
    assertThat(
            plane(
                book("HI = 1.52\nstation,target,Hz", s -> row(s.station(), s.target(), s.hz())),
                ""))
        .contains("'HI = 1.52' stands above the header");
  }

  @Test
  void theDistanceOfAPureLevellingJobIsTheSectionsLength() {
    String marks = "id,role,height\nA,fixed,10\nB,fixed,12\nP,new,\n";
    for (String book :
        List.of(
            "from,to,dh,distance\nA,P,1.004,250\nP,B,1.000,750\n",
            "起点,终点,高差h(m),距离(km)\nA,P,1.004,0.25\nP,B,1.000,0.75\n",
            "起点,终点,高差(mm),距离km\nA,P,1004,0.25\nP,B,1000,0.75\n",
            "from,to,dh (mm),Length\nA,P,1004,0.25\nP,B,1000,0.75\n",
            "kind,from,to,value,distance (m)\ndh,A,P,1.004,250\ndh,P,B,1.000,750\n",
            "点号,L(km),高差\nA,,\n,0.25,1.004\nP,,\n,0.75,1.000\nB,,\nΣ,1.0,2.004\n",
            "Point,Distance,dh\nA,,\nP,250,1.004\nB,750,1.000\n")) {
      job(marks, book);
      assertThat(ok("adjust @in --sd-levelling 4").err())
          .as(book)
          .contains("length of the levelled section");
      assertThat(point("P", "height")).as(book).isCloseTo(11.003, within(1e-6));
      assertThat(number("SELECT min(sd_used) FROM observations"))
          .as(book)
          .isCloseTo(2, within(1e-6));
    }
  }

  @Test
  void numbersAsProgramsWriteThem() {
    spatial(
        book(
            "face," + USUAL,
            s ->
                row(
                    "1.0",
                    s.station(),
                    s.target(),
                    s.hz(),
                    s.zenith(),
                    String.format(Locale.ROOT, "%.8E", s.slope()),
                    s.hi(),
                    s.ht())),
        "");
  }

  @Test
  void anUnreadableCellIsNamedByItsOwnHeading() {
    job(KNOWN, book(USUAL, SheetBench::usual) + "C,A,10-00-00,90-00-00,n/a,1.61,1.3\n");
    assertThat(refused("adjust @in")).contains("row 8", "SD is 'n/a'");
  }

  @Test
  void aForgottenColumnOfHeightsAndARowWithoutReadingsAreNamed() {
    String book =
        book(
            "station,target,Hz,V,SD,HI",
            s ->
                usual(new TrueSight(s.station(), s.target(), s.hi(), 0))
                    .replace(",0.000000\n", "\n"));
    assertThat(spatial(book + "C,A,,,,1.61\n", ""))
        .contains("'HI' but none for ht", "no reading in row 8");
  }
}
