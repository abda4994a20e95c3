package org.surveynet.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

/** A loop of three equal sections, each of which takes a third of the misclosure. */
class SheetDigitsTest extends Bench {
  private List<Object> corrections(double misclosure, double sd) {
    job(
        "id,role,height\nA,fixed,10\nB,new,\nC,new,\n",
        HEADER
            + "dh,A,,B,1,"
            + sd
            + "\ndh,B,,C,1,"
            + sd
            + "\ndh,C,,A,"
            + (misclosure / 1000 - 2)
            + ","
            + sd
            + "\n");
    ok("adjust @in --method junction");
    return column(
        "SELECT c3 || ' ' || c4 || ' ' || c5 FROM sheet WHERE section = 'Height differences' AND"
            + " line = 1");
  }

  @Test
  void ordinaryLevellingShowsTenthsOfAMillimetre() {
    assertThat(corrections(0.9, 0.7)).containsExactly("0.490 -0.3 mm 0.9997");
  }

  @Test
  void aNetworkOfHundredthsShowsThousandths() {
    assertThat(corrections(0.018, 0.01)).containsExactly("0.00010 -0.006 mm 0.999994");
    assertThat(column("SELECT c4 FROM sheet WHERE section = 'Coordinates' AND c1 = 'B'"))
        .containsExactly("10.999994");
  }
}
