package org.surveynet.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** P lies 100 m east of A, and B 400 m north. All are level. */
class SightingFacesTest extends Bench {
  private static final String MARKS =
      "id,role,east,north,height\nA,fixed,1000,2000,100\nB,fixed,1000,2400,100\nP,new,,,\n";
  private static final String ROWS =
      "kind,station,target,value,enabled,face\ndirection,A,B,0,1,\ndistance,A,B,400.001,1,\n";

  /** Each is kind, value, enabled and face of a reading from A to P. */
  private void book(String readings) {
    job(
        MARKS,
        Arrays.stream(readings.split(" "))
            .map(r -> r.replaceFirst(",", ",A,P,") + "\n")
            .collect(Collectors.joining("", ROWS, "")));
  }

  /** By both routes; returns what each said of the book. */
  private List<String> placed() {
    String direct = ok("adjust @in").err();
    assertAt("P", 1100, 2000);
    String reduced = ok("reduce @in -o @means.gpkg").err();
    ok("adjust @means.gpkg");
    assertAt("P", 1100, 2000);
    return List.of(direct, reduced);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "distance,100,1, direction,270,1, zenith,270,0,",
        "distance,100,1, direction,90,0, zenith,90,1, direction,270,1, zenith,270,1,",
        "distance,100,1, direction,90,0, zenith,90,1, direction,270,1, zenith,270,0,",
        "distance,100,1, direction,270,1, zenith,90,1,2",
        "distance,100,1,2 direction,270,1,",
        "distance,100,1,2 direction,270,1, zenith,90,1,",
        "distance,100,1, azimuth,270,1,2",
        "distance,100,1, azimuth,270,1, zenith,270,1,",
        "distance,100,1, azimuth,270,1, zenith,270,0,"
      })
  void anyRowOfASightingTellsItsFace(String readings) {
    book(readings);
    assertThat(placed()).allMatch(said -> said.contains("Read on face 2 only, so turned"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "distance,100,1, direction,90,1, zenith,90,0, direction,270,1, zenith,270,1,",
        "distance,100,1, direction,90,1, zenith,90,1, direction,270,0, zenith,270,1,",
        "distance,100,1, direction,90,1, zenith,smudged,0,",
        "distance,100,1, azimuth,90-00-08,1,1 azimuth,269-59-52,1,2 azimuth,90-00-08,1,1",
        "distance,100,1, azimuth,90,1,1 azimuth,90,1,2",
        "distance,100,1, azimuth,90,1, direction,90,1, zenith,90,1, direction,270,1, zenith,270,1,"
      })
  void facesThatAreToldNeedNoWarning(String readings) {
    book(readings);
    assertThat(placed()).noneMatch(said -> said.contains("half a turn"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "distance,100,1, zenith,90,1, direction,270,1, zenith,270,1,",
        "distance,100,1, direction,90,1, zenith,90,1, zenith,270,1,",
        "distance,100,1, direction,90,1, direction,270,1, zenith,270,1,",
        "distance,100,1, direction,90,1, direction,270,1, zenith,90,1,"
      })
  void aFaceThatNothingTellsIsWarnedOf(String readings) {
    book(readings);
    assertThat(placed()).allMatch(said -> said.contains("half a turn off"));
  }

  @Test
  void constantErrorsOfTheInstrumentAreNoBadReadingsWithBothFacesInOneRow() {
    job(
        MARKS,
        """
        station,target,Hz FL,Hz FR,V FL,V FR,SD
        A,B,0-00-10,179-59-50,90-00-12,270-00-12,400.001
        A,P,90-00-10,269-59-50,90-00-12,270-00-12,100
        A,B,45-00-10,224-59-50,90-00-12,270-00-12,400.001
        A,P,135-00-10,314-59-50,90-00-12,270-00-12,100
        """);
    assertThat(ok("adjust @in --sd-direction 1 --sd-zenith 1").err())
        .doesNotContain("Bad readings", "Doubtful", "scatter");
    assertAt("P", 1100, 2000);
    assertThat(point("P", "height")).isCloseTo(100, within(2e-4));
    assertThat(number("SELECT two_c FROM stations")).isCloseTo(20, within(1e-3));
    assertThat(number("SELECT index_err FROM stations")).isCloseTo(12, within(1e-3));
  }

  @Test
  void roundsOnBothFacesNeedNoZenithReadings() {
    job(
        MARKS,
        """
        station,target,round,face,direction,distance
        A,B,1,1,10,400.001
        A,P,1,1,100,100
        A,P,1,2,280,100
        A,B,1,2,190,400
        A,B,2,1,100,400
        A,P,2,1,190,100
        A,P,2,2,10,100
        A,B,2,2,280,400
        """);
    assertThat(placed()).noneMatch(said -> said.contains("half a turn"));
  }
}
