package org.surveynet.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Set-ups on A. B lies 100 m north of it, C 100 m south, P 50 m east and Q 50 m west. */
class SetupRecordsTest extends Bench {
  private static final String KNOWN =
      "id,east,north,height\nA,1000,2000,10\nB,1000,2100,10\nC,1000,1900,10\n";
  private static final String HEADER = "00NMSDR33 V04-04.02     01-Jan-20 10:00 111111\n";
  private static final String STATION =
      "02TP%16s%-16s%-16s%-16s%-16s\n03NM1.5\n".formatted("A", 1000, 2000, 10, 1.5);

  private static String shot(String target, double slope, double circle) {
    return "09F1%16s%16s%-16s%-16s%-16s\n".formatted("A", target, slope, 90, circle);
  }

  @Test
  void aStationRecordThatSharesNoTargetHasItsOwnOrientation() {
    write("known.csv", KNOWN);
    write(
        "a.sdr",
        HEADER
            + STATION
            + shot("B", 100, 0)
            + shot("P", 50, 90)
            + STATION
            + shot("C", 100, 220)
            + shot("Q", 50, 310));
    ok("adjust @a.sdr --control @known.csv");
    assertAt("P", 1050, 2000);
    assertAt("Q", 950, 2000);
  }

  @Test
  void anInstrumentsRowsTakeItsPrecisionBesideRowsWithTheirOwn() {
    write("known.csv", KNOWN);
    write("a.sdr", HEADER + STATION + shot("B", 100, 0) + shot("P", 50, 90));
    write("b.in2", "1,2,2\nA,2000,1000\nC,1900,1000\nC\nA,L,0.0000\nB,L,0.0000\nA,S,100.001\n");
    assertThat(ok("adjust @b.in2 @a.sdr --control @known.csv").err())
        .contains("No precision was given for direction");
    assertAt("P", 1050, 2000);
    assertThat(number("SELECT sd_used FROM observations WHERE kind = 'direction' AND target = 'P'"))
        .isCloseTo(2, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({"1.5,180,ht of 180", "1500,1.8,hi of 1", "1.5,-18,ht of"})
  void anImpossibleHeightIsNamed(String hi, String ht, String named) {
    job(
        "id,role,east,north,height\nA,fixed,1000,2000,10\nB,fixed,1000,2100,10\nP,new,,,\n",
        "station,target,hz,zenith,slope,hi,ht\nA,B,0,90,100,1.5,1.5\nA,P,90,90,50,%s,%s\n"
            .formatted(hi, ht));
    for (String command : List.of("adjust @in", "reduce @in")) {
      assertThat(ok(command).err().lines().filter(line -> line.contains("beyond 10 m")))
          .singleElement()
          .asString()
          .contains("warning", named, "row 3")
          .doesNotContain("row 2");
    }
  }
}
