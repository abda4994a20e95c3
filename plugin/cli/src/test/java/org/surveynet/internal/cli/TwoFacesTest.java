package org.surveynet.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

/** Readings on face 2. P lies 50 m east of A and 5 m above it, B 100 m north. */
class TwoFacesTest extends Bench {
  private static final String MARKS =
      "id,role,east,north,height\nA,fixed,2000,1000,100\nB,fixed,2000,1100,100\nP,new,,,\n";
  private static final String BOOK = "station,target,hz,slope,zenith\n";

  private void assertPlaced() {
    assertAt("P", 2050, 1000);
    assertThat(point("P", "height")).isCloseTo(105, within(2e-4));
  }

  @Test
  void aLoneSightingOnFaceTwoIsTurned() {
    job(MARKS, BOOK + "A,B,0-00-00,100,90-00-00\nA,P,270-00-00,50.2494,275-42-38.1\n");
    assertThat(ok("adjust @in").err()).contains("face 2", "row 3");
    assertPlaced();
  }

  @Test
  void theMeanOfBothFacesIsFreeOfCollimationAndIndexErrors() {
    job(
        MARKS,
        BOOK
            + """
            A,B,0-00-15,100,90-00-20
            A,P,269-59-45,50.2494,275-42-58.1
            A,P,90-00-15,50.2494,84-17-41.9
            A,B,179-59-45,100,270-00-20
            """);
    ok("adjust @in");
    assertPlaced();
    assertThat(summary("suspects")).isEqualTo("0");
    assertThat(number("SELECT count(*) FROM observations")).isEqualTo(12);
    ok("adjust @out.gpkg -o @again.gpkg");
    assertThat(
            (double)
                rows("again.gpkg", "SELECT east FROM points WHERE id = 'P'").get(0).get("east"))
        .isCloseTo(2050, within(2e-4));
    ok("reduce @in -o @means.gpkg");
    ok("adjust @means.gpkg");
    assertPlaced();
  }

  @Test
  void aStatedFaceServesWithoutZenithReadings() {
    job(
        MARKS,
        """
        kind,station,target,value,face
        direction,A,B,0,1
        direction,A,P,270,2
        distance,A,P,50,
        """);
    ok("adjust @in");
    assertAt("P", 2050, 1000);
  }

  @Test
  void directionsThatWereTurnedAlreadyAreNotTurnedAgain() {
    job(MARKS, BOOK + "A,B,0,100,90\nA,P,90,50.2494,275-42-38.1\nA,P,90,50.2494,84-17-21.9\n");
    ok("adjust @in");
    assertPlaced();
  }

  @Test
  void aLoneDirectionIsNotTurnedWhereTheOthersWereTurnedAlready() {
    job(MARKS, BOOK + "A,B,0,100,90\nA,B,0,100,270\nA,P,90,50.2494,275-42-38.1\n");
    assertThat(ok("adjust @in").err()).contains("face 2", "row 4");
    assertPlaced();
    assertThat(ok("reduce @in -o @means.gpkg").err()).contains("not turned", "row 4");
    ok("adjust @means.gpkg");
    assertPlaced();
  }

  @Test
  void facesThatDisagreeAreNamed() {
    job(
        MARKS,
        BOOK + "A,B,0,100,90\nA,P,90,50.2494,84-17-21.9\nA,P,270-05-00,50.2494,275-42-38.1\n");
    assertThat(ok("adjust @in").err()).contains("row 4", "0°05'00");
  }

  @Test
  void aPairOfZenithReadingsIsOneRoundByEitherRoute() {
    job(
        MARKS,
"""
kind,station,target,value,sd
direction,A,B,0,1
direction,A,P,90,1
slope,A,P,50,1
zenith,A,P,85,3
zenith,A,P,275,3
""");
    ok("reduce @in -o @means.gpkg");
    for (String input : List.of("@in", "@means.gpkg")) {
      ok("adjust " + input);
      assertThat(number("SELECT sd_used FROM observations WHERE kind = 'zenith'"))
          .as(input)
          .isCloseTo(3, within(1e-6));
    }
  }
}
