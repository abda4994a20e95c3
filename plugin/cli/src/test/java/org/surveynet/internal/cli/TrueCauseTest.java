package org.surveynet.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A guess is offered only where it cures the very failure seen. */
class TrueCauseTest extends Bench {
  private static final String GUESSES = "(?is).*(mirror image|angle-unit|longitude|flat angle).*";

  @Test
  void anUnobservedPointIsNoMirror() {
    job(
        "id,role,east,north\nA,fixed,1000,1000\nB,fixed,1400,1000\nP,new,,\nQ,new,,\n",
        HEADER
            + "distance,P,,A,500,2\n"
            + "distance,P,,B,300,2\n"
            + "direction,P,,B,0-00-00,2\n"
            + "direction,P,,A,53-07-48.37,2\n");
    assertThat(refused("adjust @in")).contains("Point Q has no observations").doesNotMatch(GUESSES);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Q,new,,", "Q,new,1060.7710,1079.4159"})
  void aPointWithOneAngleIsNoMatterOfItsUnit(String q) {
    job(POINTS + q + "\n", OBSERVATIONS + "angle,A,C,Q,37.2514,2\n");
    assertThat(refused("adjust @in")).contains("Point Q has only 1 angle").doesNotMatch(GUESSES);
  }

  @Test
  void aUnitThatCuresIsOfferedAfterWhatWasSeen() {
    job(POINTS, OBSERVATIONS.replace("53-07-48.37", "53.074837"));
    assertThat(refused("adjust @in --angle-unit deg"))
        .containsSubsequence("contradict each other", "--angle-unit dms");
  }

  @ParameterizedTest
  @ValueSource(ints = {10, 100})
  void aTinyNetworkWhoseDistancesFitIsInMetres(int corner) {
    job(
        "id,role,east,north\nA,fixed,#.0,#.0\nB,fixed,#.04,#.0\nC,fixed,#.0,#.03\nP,new,,\n"
            .replace("#", "" + corner),
        HEADER + "distance,A,,P,0.05,0.01\ndistance,B,,P,0.03,0.01\ndistance,C,,P,0.04,0.01\n");
    assertThat(ok("adjust @in").err()).doesNotMatch(GUESSES);
    assertAt("P", corner + 0.04, corner + 0.03);
  }

  @Test
  void degreesAreNamedWhereTheDistancesShowThem() {
    job(
        "id,role,east,north\nA,fixed,15.0,0.5\nB,fixed,15.0036,0.5\nC,fixed,15.0,0.5027\nP,new,,\n",
        OBSERVATIONS);
    assertThat(refused("adjust @in")).contains("longitude and latitude");
  }

  /** The rectangle is measured well, but only roughly oriented or scaled. */
  @ParameterizedTest
  @ValueSource(strings = {"weighted control", "compass", "paces"})
  void aLooseDatumIsNoWeakGeometry(String datum) {
    String directions =
        """
        direction,A,,C,0,1
        direction,A,,P,53-07-48.37,1
        direction,A,,B,90,1
        direction,B,,A,0,1
        direction,B,,C,36-52-11.63,1
        direction,B,,P,90,1
        direction,P,,B,0,1
        direction,P,,A,53-07-48.37,1
        direction,P,,C,90,1
        """;
    String rest = "C,new,1000,1030,,\nP,new,1040,1030,,\n";
    job(
        "id,role,east,north,sd_e,sd_n\n"
            + (datum.equals("weighted control")
                ? "A,weighted,1000,1000,3000,3000\nB,weighted,1040,1000,3000,3000\n"
                : "A,fixed,1000,1000,,\nB,new,1040,1000,,\n")
            + rest,
        HEADER
            + directions
            + (datum.equals("paces")
                ? "distance,A,,B,40,3000\nazimuth,A,,B,90,1\n"
                : "distance,A,,B,40,1\ndistance,C,,P,40,1\n")
            + (datum.equals("compass") ? "azimuth,A,,B,90,18000\n" : ""));
    assertThat(ok("adjust @in").err()).doesNotMatch(GUESSES);
    assertAt("P", 1040, 1030);
  }
}
