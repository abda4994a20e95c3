package org.surveynet.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A system with heights must compute as its plane part does. C lies 500 units east of A. */
class CompoundSystemsTest extends Bench {
  private void intersection(double east, double north) {
    job(
        "id,role,east,north\nA,fixed,%s,%s\nB,fixed,%s,%s\nC,new,,\n"
            .formatted(east, north, east, north + 1000),
        """
        kind,station,target,value,sd
        direction,A,B,0,1
        direction,A,C,90,1
        direction,B,A,0,1
        direction,B,C,333-26-05.82,1
        """);
  }

  @ParameterizedTest
  @CsvSource({
    "7415,121000,487000",
    "7405,530000,180000",
    "5555,500000,5500000",
    "5698,650000,6860000",
    "5845,670000,6580000"
  })
  void aCompoundCodeDoesNotMirrorTheNetwork(int code, double east, double north) {
    intersection(east, north);
    assertThat(ok("adjust @in --crs EPSG:" + code).err()).doesNotContain("not known");
    assertAt("C", east + 500, north);
  }

  @ParameterizedTest
  @CsvSource({"7415,121000,487000", "2263+5703,1000000,200000"})
  void norDoesTheTextThatGdalWrites(String code, double east, double north) {
    intersection(east, north);
    tool(
        "ogr2ogr @points.gpkg @in/points.csv -nln points -a_srs EPSG:"
            + code
            + " -oo X_POSSIBLE_NAMES=east -oo Y_POSSIBLE_NAMES=north -oo KEEP_GEOM_COLUMNS=NO");
    assertThat(ok("adjust @in --points @points.gpkg").err()).doesNotContain("not known");
    assertAt("C", east + 500, north);
  }

  @Test
  void aSumOfCodesIsItsPlanePart() {
    intersection(3500000, 5500000);
    ok("adjust @in --crs EPSG:31467+5783");
    assertAt("C", 3500500, 5500000);
  }

  @Test
  void aSystemThatStandsOnlyAsWkt2IsRead() {
    job(
        "id,role,east,north\nA,fixed,9,50\nB,new,9,50.001\n",
        "kind,station,target,value,sd\ndistance,A,B,100,1\nazimuth,A,B,0,1\n");
    tool(
        "ogr2ogr @points.gpkg @in/points.csv -nln points -a_srs EPSG:4326+5773 -oo"
            + " X_POSSIBLE_NAMES=east -oo Y_POSSIBLE_NAMES=north -oo KEEP_GEOM_COLUMNS=NO");
    ok("adjust @in --points @points.gpkg");
    // A degree of latitude at 50° is 111,229 m.
    assertThat(point("B", "north")).isCloseTo(50 + 100 / 111_229.0, within(1e-8));
  }

  @Test
  void heightsInFeetAreNotAddedToMetres() {
    job(
        "id,role,east,north,height\nA,fixed,500000,4500000,328.083\nB,new,500100,4500000,\n",
        "kind,station,target,value,sd\ndh,A,B,10,1\n");
    assertThat(refused("adjust @in --crs EPSG:26918+6360"))
        .contains("The heights of", "are not in m");
    ok("adjust @in --crs EPSG:26918+6360 --length-unit us-ft");
    assertThat(point("B", "height")).isCloseTo(338.083, within(1e-6));
  }
}
