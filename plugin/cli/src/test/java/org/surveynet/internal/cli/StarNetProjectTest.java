package org.surveynet.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class StarNetProjectTest extends ProgramBench {
  private static final double RHO = 206_264.806;

  private static final String PROJECT =
      """
      *STAR*NET 3
      [Adjustment]
      adjustment_type           3D
      linear_units              FeetInt
      angle_output_units        DMS
      local_or_grid_adjustment  0
      coordinate_system_name    Nowhere-7
      scale_factor              1.0
      coordinate_order          EN
      angle_station_order       From-At-To
      3D_input_mode             Slope/Zenith
      index_of_refraction       0.5
      [Instrument]
      distance_std_err          0.002
      edm_ppm                   10
      angle_std_err             3
      zenith_std_err            5
      instrument_centering_error 0.003
      target_centering_error    0.004
      vertical_centering_error  0.001
      level_section_type        LENGTH
      level_std_err             0.0001
      [InstrumentLibrary]
      instrument_name           Fine
      distance_std_err          0.001
      angle_std_err             1
      zenith_std_err            2
      target_centering_error    0.002
      [DataFileList]
      3 "C:\\Jobs\\Control.dat"
      2 "old.dat"
      3 "day.dat"
      """;

  /** Its refraction of 0.5 is our 1, with which sights follow the earth. */
  @BeforeEach
  void writeJob() {
    write("job.snproj", PROJECT);
    write("control.dat", "C A 0 0 0 !!!\nC B 0 1000 0 !!!\n.UNITS Meters\n");
    write("old.dat", "D A-P 5\n");
    write(
        "day.dat",
"""
M B-A-P 90-00-00 1000 60-00-00
.INST fine
M B-A-Q 270-00-00 1000 90-00-00
L A-R 1 1000
""");
  }

  private double sd(String kind, String target) {
    return number(
        "SELECT sd_used FROM observations WHERE kind = '%s' AND target = '%s'"
            .formatted(kind, target));
  }

  @Test
  void aProjectGivesItsTickedFilesTheirUnitsOrderAndWeights() {
    ok("import @job.snproj -o @layers.gpkg");
    assertThat(ok("adjust @job.snproj").err())
        .contains("not read: old.dat")
        .doesNotContain("Assumed", "is assumed");
    for (String input : List.of("job.snproj", "layers.gpkg")) {
      ok("adjust @" + input);
      assertPoint("Q", -304.8, 0, 0);
      assertThat(
              new double[] {
                sd("slope", "P"),
                sd("zenith", "P"),
                sd("slope", "Q"),
                sd("zenith", "Q"),
                sd("dh", "R")
              })
          .containsExactly(
              new double[] {
                Math.sqrt(5.048 * 5.048 + 0.75 * 25 + 0.25 * 2),
                Math.sqrt(25 + Math.pow(RHO / 304_800, 2) * (0.25 * 25 + 0.75 * 2)),
                Math.sqrt(1 + 4),
                2,
                0.1 * Math.sqrt(304.8)
              },
              within(1e-3));
    }
  }

  @Test
  void aDataFileTakesTheSettingsOfTheOneProjectThatListsIt() {
    write("day.dat", "C A 0 0 0 !!!\nC B 0 1000 0 !!!\nM B-A-P 90-00-00 1000 90-00-00\n");
    assertThat(ok("adjust @day.dat").err()).contains("listed in the project job.snproj");
    assertPoint("P", 304.8, 0, 0);
    write("other.snproj", PROJECT);
    assertThat(ok("import @day.dat").err()).contains("job.snproj", "other.snproj", "Assumed");
  }

  @Test
  void aGridIsResolvedOrAskedFor() {
    String grid = PROJECT.replace("adjustment  0", "adjustment  1").replace("FeetInt", "Meters");
    write("control.dat", "C A 500000 5000000 0 !!!\nC B 500000 5001000 0 !!!\n");
    write("day.dat", "M B-A-P 90-00-00 100 90-00-00\n");
    write("job.snproj", grid);
    assertThat(refused("adjust @job.snproj")).contains("Nowhere-7", "--crs");
    ok("adjust @job.snproj --crs EPSG:26919");
    assertPoint("P", 500_099.96, 5_000_000, 0);
    write("job.snproj", grid.replace("Nowhere-7", "UTM83-19") + "[Adjustment]\ngeoid_modeling 1\n");
    assertThat(ok("adjust @job.snproj").err())
        .contains("EPSG:26919", "does not apply geoid_modeling");
    assertPoint("P", 500_099.96, 5_000_000, 0);
  }

  @Test
  void aPlaneProjectBringsSpatialDataToTheHorizontal() {
    write("job.snproj", PROJECT.replace("   3D", "   2D"));
    write("day.dat", ".3D\nM B-A-P 90-00-00 1000 30-00-00 5/6\nL A-R 1 1000\n");
    assertThat(ok("adjust @job.snproj").err()).contains("the project is 2D", "L (1)");
    assertAt("P", 152.4, 0);
  }

  @Test
  void aLevellingProjectMayWeighByTurns() {
    write("job.snproj", PROJECT.replace("   3D", "   Lev").replace("LENGTH", "TURNS"));
    write("day.dat", "M B-A-P 90-00-00 1000 30-00-00\nL A-R 1 16\n.LWEIGHT 0.01\nL A-S 1 4\n");
    assertThat(ok("adjust @job.snproj").err()).contains("M (1)");
    assertThat(new double[] {sd("dh", "R"), sd("dh", "S")})
        .containsExactly(new double[] {0.4, 6.096}, within(1e-6));
  }

  @Test
  void aMissingDataFileIsNamed() {
    write("job.snproj", PROJECT + "1 \"lost.dat\"\n");
    assertThat(refused("adjust @job.snproj")).contains("lost.dat");
  }

  @Test
  void damageIsNeverSilent() {
    survivesDamage("job.snproj", PROJECT, "import @job.snproj");
  }
}
