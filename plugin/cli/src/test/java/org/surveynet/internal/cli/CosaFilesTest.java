package org.surveynet.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CosaFilesTest extends ProgramBench {
  private static final String GROUPS =
      """
      1,2,2,1
      2.5,3,0,2
      A,1000,2000
      B,2000,2000
      A
      B,L,0
      P,L,90.0000,2
      P,S,1000.000,1
      Q,A,180.0000,0
      Q,S,500,2
      """;

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void aNetworkOnOnePointAndAFixedAzimuthComesBack(int seed) {
    Random random = new Random(seed);
    double[] east = random.doubles(4, 0, 2000).toArray();
    double[] north = random.doubles(4, 0, 2000).toArray();
    StringBuilder file = new StringBuilder(text("1,1,1\n0,%s,%s\n", north[0], east[0]));
    for (int a = 0; a < 4; a++) {
      double zero = random.nextDouble();
      file.append(a).append('\n');
      for (int b = 0; b < 4; b++) {
        double azimuth = Math.atan2(east[b] - east[a], north[b] - north[a]);
        if (a == 0 && b == 1) {
          file.append(text("1,A,%s,0\n", sexagesimal(azimuth, "%d.%02d%02d%05d")));
        }
        if (a != b) {
          file.append(
              text(
                  "%1$s,L,%2$s\n%1$s,S,%3$s\n",
                  b,
                  sexagesimal(azimuth - zero, "%d.%02d%02d%05d"),
                  Math.hypot(east[b] - east[a], north[b] - north[a])));
        }
      }
    }
    write("n.txt", file.toString());
    assertThat(ok("adjust @n.txt").err()).contains("measured both ways");
    IntStream.range(0, 4).forEach(p -> assertAt("" + p, east[p], north[p]));
  }

  @Test
  void eachObservationHasThePrecisionOfItsGroupWithThePartsInSquares() {
    for (String file :
        List.of(GROUPS, GROUPS.replace("1,2,2,1", "1,2,2").replace("3,0,2", "3,0"))) {
      write("n.in2", file);
      ok("adjust @n.in2");
      assertThat(
              column("SELECT sd_used FROM observations").stream()
                  .mapToDouble(sd -> (Double) sd)
                  .toArray())
          .containsExactly(new double[] {1, 2.5, Math.sqrt(8), 0.001, 3}, within(1e-6));
      assertAt("Q", 2000, 500);
    }
  }

  @Test
  void whatCannotBeReadIsNamed() {
    write("n.in2", GROUPS + "P,S,1000,3\n");
    assertThat(refused("import @n.in2")).contains("line 11", "precision group 3");
    write("n.in2", GROUPS + "P,L,90.7500\n");
    assertThat(ok("adjust @n.in2").err()).contains("left out", "line 11");
    write("n.in2", "1,1,1\nA,0,0\nA\nP,A,0,0\nP,S,100,4\n");
    assertThat(ok("adjust @n.in2").err()).contains("taken as a standard deviation");
    assertThat(number("SELECT sd_used FROM observations WHERE kind = 'distance'")).isEqualTo(4);
  }

  @Test
  void sectionsMayCountTheirSetups() {
    write("n.in1", "A,10\nA,P,1.000,1,4\nP,A,-1.005,1,16\n");
    ok("adjust @n.in1 --sd-setup 1");
    assertThat(point("P", "height")).isCloseTo(11.001, within(1e-9));
  }

  @Test
  void damageIsNeverSilent() {
    survivesDamage("n.in2", GROUPS, "import @n.in2");
  }

  @ParameterizedTest
  @CsvSource({"100.002,'',0,1.4142", "100.002,--both-ways separate,1,2", "100.050,'',1,2"})
  void aDistanceBothWaysIsOneMeanUnlessTheWaysDisagree(
      double back, String option, String dof, double sd) {
    write(
        "n.in2",
        "1,2,0\nA,1000,2000\nB,1100,2000\nA\nB,L,0\nP,L,90\nP,S,100.000\nP\nA,S," + back + "\n");
    ok("adjust @n.in2 " + option);
    assertAt("P", 2000 + (100 + back) / 2, 1000);
    assertThat(summary("dof")).isEqualTo(dof);
    assertThat(number("SELECT max(sd_used) FROM observations WHERE kind = 'distance'"))
        .isCloseTo(sd, within(1e-4));
  }
}
