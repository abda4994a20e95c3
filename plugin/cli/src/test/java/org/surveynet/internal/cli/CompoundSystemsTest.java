package org.surveynet.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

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
}
