package org.surveynet.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the verdict says of the control: what it could not check, and when the fault lies there. */
class ControlVerdictTest extends Bench {
  private static final String[] IDS = {"A", "B", "C", "P"};
  private static final double[][] PLACES = {{1000, 1000}, {1400, 1000}, {1000, 1300}, {1400, 1300}};

  /** All directions of the rectangle, with errors of a second. */
  private static String directions() {
    StringBuilder rows = new StringBuilder(HEADER);
    for (int k = 0; k < 16; k++) {
      double[] from = PLACES[k / 4];
      double[] to = PLACES[k % 4];
      if (k / 4 != k % 4) {
        double degrees =
            Math.toDegrees(Math.atan2(to[0] - from[0], to[1] - from[1])) + (k % 3 - 1) / 3600.0;
        rows.append(
            "direction,%s,,%s,%s,2\n".formatted(IDS[k / 4], IDS[k % 4], (degrees + 370) % 360));
      }
    }
    return rows.toString();
  }

  private static String distances(double unit) {
    StringBuilder rows = new StringBuilder();
    for (int k = 0; k < 16; k++) {
      double[] from = PLACES[k / 4];
      double[] to = PLACES[k % 4];
      if (k / 4 < k % 4) {
        rows.append(
            "distance,%s,,%s,%s,2\n"
                .formatted(
                    IDS[k / 4], IDS[k % 4], Math.hypot(to[0] - from[0], to[1] - from[1]) / unit));
      }
    }
    return rows.toString();
  }

  private String notCovered() {
    return column("SELECT value FROM summary WHERE key LIKE 'not_covered_%'").toString();
  }

  @Test
  void threeFixedPointsCheckEachOtherButTwoOnlyAlongTheirLine() {
    job(POINTS, directions() + distances(1));
    ok("adjust @in");
    assertThat(notCovered()).doesNotContain("in every direction");
    job(
        POINTS.replace("C,fixed", "C,new").replace("B,fixed,1400,1000", "B,fixed,1400,1000.3"),
        directions() + distances(1));
    ok("adjust @in");
    assertThat(summary("verdict")).isEqualTo("pass");
    assertThat(notCovered()).contains("cannot check the fixed points A, B in every direction");
  }

  @Test
  void aLoneFixedHeightIsNotChecked() {
    job(
"""
id,role,east,north,height,h_role
A,fixed,1000,1000,50,
B,fixed,1400,1000,,new
C,fixed,1000,1300,,new
P,new,,,,
""",
        directions() + distances(1) + "dh,A,,B,1.000,2\ndh,B,,P,1.001,2\ndh,P,,A,-2.000,2\n");
    ok("adjust @in");
    assertThat(notCovered()).contains("cannot check the fixed point A in every direction");
  }

  @Test
  void namesTheOneDistanceAndTheOneAzimuthThatCarryEverything() {
    String points = POINTS.replace("B,fixed", "B,new").replace("C,fixed", "C,new");
    job(points, directions() + "distance,A,,B,400,2\nazimuth,A,,B,90,2\n");
    ok("adjust @in");
    assertThat(notCovered())
        .contains(
            "scale of the whole network rests on distance A-B",
            "orientation of the whole network rests on azimuth A-B");
    job(points, directions() + distances(1) + "azimuth,A,,B,90,2\n");
    ok("adjust @in");
    assertThat(notCovered()).doesNotContain("scale of").contains("orientation of");
  }

  /** A ring of four new points, tied to bench marks that are 10 m high if they are right. */
  private void levelling(String benchMarks, String ties) {
    job(
        "id,role,height\nA,new,\nB,new,\nC,new,\nD,new,\n" + benchMarks,
        HEADER
            + "dh,A,,B,1.0004,1\n"
            + "dh,B,,C,0.9993,1\n"
            + "dh,C,,D,1.0008,1\n"
            + "dh,D,,A,-3.0011,1\n"
            + "dh,A,,C,2.0006,1\n"
            + "dh,B,,D,1.9991,1\n"
            + ties.replace(" ", ",1\ndh,").substring(3)
            + ",1\n");
  }

  @Test
  void rejectionDoesNotHideAWrongFixedPoint() {
    levelling(
        "X,fixed,10\nY,fixed,10\nZ,fixed,10.05\n", " X,,A,0 X,,B,1 Y,,C,2 Y,,D,3 Z,,A,0 Z,,D,3");
    ok("adjust @in --reject");
    assertThat(summary("verdict")).isEqualTo("fail");
    assertThat(summary("reason_1")).contains("An error in the fixed point Z explains");
  }

  @Test
  void withTwoBenchMarksEitherMayBeWrong() {
    levelling("X,fixed,10.05\nY,fixed,10\n", " X,,A,0 X,,B,1 X,,C,2 Y,,D,3");
    ok("adjust @in --reject");
    assertThat(summary("verdict")).isEqualTo("fail");
    assertThat(summary("reason_1")).contains("fixed points X, Y");
  }

  @Test
  void aRivalThatChangesNothingOnlyQualifiesThePass() {
    levelling("X,fixed,10\nY,fixed,10\nZ,fixed,10.05\n", " X,,A,0 X,,B,1 Y,,C,2 Y,,D,3 Z,,A,0");
    ok("adjust @in --reject");
    assertThat(summary("verdict")).isEqualTo("pass");
    assertThat(notCovered()).contains("An error in the fixed point Z explains");
  }

  @Test
  void aBlunderInATieDoesNotAccuseItsFixedPoint() {
    levelling("X,fixed,10\nY,fixed,10\n", " X,,A,0 X,,B,1 Y,,C,2 Y,,D,3 Y,,A,0.05");
    ok("adjust @in --reject");
    assertThat(summary("verdict")).isEqualTo("pass");
    assertThat(notCovered()).doesNotContain("explains");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1401", "1500", "2400", "11400"})
  void aWrongFixedPointComesFirstAndNoObservationIsBlamed(String east) {
    job(POINTS.replace("B,fixed,1400", "B,fixed," + east), directions() + distances(1));
    Ran ran = run("adjust @in -o @out.gpkg");
    assertThat(ran.err()).doesNotContain("most likely blunder");
    assertThat(ran.out() + ran.err())
        .doesNotContain("scatter", "The test of")
        .containsAnyOf(
            "Verdict: fail" + System.lineSeparator() + "  The fixed points fail",
            "check the given coordinates");
  }

  @Test
  void feetAreOfferedOnAMetricMap() {
    job(POINTS, directions() + distances(0.3048));
    assertThat(refused("adjust @in"))
        .containsPattern("do not fit the network as m, but they do as ft");
  }
}
