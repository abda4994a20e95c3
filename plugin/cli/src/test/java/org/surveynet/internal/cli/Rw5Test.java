package org.surveynet.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The records of RW5, and what all collectors' readers share. B is 100 m north of A. */
class Rw5Test extends Bench {
  private static final String HEAD =
      """
      MO,AD0,UN1,SF1.0,EC0,EO0.0,AU0
      SP,PNA,N 1000,E 2000,EL10,--
      SP,PNB,N 1100,E 2000,EL10,--
      OC,OPA,N 1000,E 2000,EL10,--
      LS,HI1.5,HR1.5
      """;
  private static final String BACK = "BK,OPA,BPB,BS0.0000,BC0.0000\n";
  private static final String EAST = "SS,OPA,FPP,AR90.0000,ZE90.0000,SD30,--\n";

  private String adjust(String text) {
    write("job.rw5", text);
    return ok("adjust @job.rw5").err();
  }

  private String read(String head, String records) {
    write("job.rw5", head + records);
    return ok("import @job.rw5").err();
  }

  /** P is 30 m east and 40 m south of A, and 3.75 m higher. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "AR143.074837,ZE85.423905,SD50.14043",
        "AL216.521163,VA4.172095,SD50.14043",
        "DL36.521163,CE3.75,HD50",
        "DR-36.521163,CE3.75,SD50.14043",
        "AZ143.074837,ZE85.423905,HD50",
        "BRS36.521163E,ZE85.423905,SD50.14043",
        "AR323.074837,ZE274.172095,SD50.14043"
      })
  void everyWayToWriteASightingGivesItsPoint(String fields) {
    adjust(HEAD + BACK + "SS,OPA,FPP," + fields + ",--\n");
    assertAt("P", 2030, 960);
    assertThat(point("P", "height")).isCloseTo(13.75, within(4e-4));
  }

  @Test
  void azimuthsMayCountFromSouth() {
    adjust(
        HEAD.replace("AD0", "AD1")
            + "BK,OPA,BPB,BS180.0000,BC10.0000\nSS,OPA,FPP,AZ270.0000,ZE90.0000,SD30\n");
    assertAt("P", 2030, 1000);
  }

  @Test
  void onlyANewOrientationIsANewSetup() {
    String again = "OC,OPA,N 1000,E 2000,EL10,--\n";
    String err =
        read(
            HEAD,
            BACK
                + EAST
                + again
                + BACK
                + EAST
                + again
                + EAST
                + "BK,OPA,BPB,BS0.0000,BC45.0000\nSS,OPA,FPQ,AR135.0000,ZE90.0000,SD20\n");
    assertThat(column("SELECT setup FROM observations WHERE kind = 'slope'"))
        .containsExactly("1", "1", "1", "2");
    assertThat(err).contains("line 13: the circle reading on the same backsight changes");
  }

  @Test
  void aBacksightCheckOverrulesAStaleCircle() {
    String err =
        adjust(
            HEAD
                + "BK,OPA,BPB,BS0.0000,BC77.0000\n"
                + EAST
                + "--Backsight Check: PT B\n--Measured: AR0°00'00\", HD100.000, Z10.000\n");
    assertAt("P", 2030, 1000);
    assertThat(err).contains("line 6", "check in line 9");
  }

  @Test
  void aBacksightWithOnlyAnAzimuthTurnsTheJobAsTheCollectorDid() {
    String job =
        HEAD + "BK,OPA,BPX,BS90.0000,BC0.0000\n" + EAST + "SS,OPA,FPQ,AR0.0000,ZE270.0000,SD20\n";
    assertThat(adjust(job)).contains("do not orient the job: X");
    assertAt("P", 2000, 970);
    assertAt("Q", 1980, 1000);
    write("known.csv", "id,east,north,height\nA,2000,1000,10\nX,2000,1500,10\n");
    ok("adjust @job.rw5 --control @known.csv");
    assertAt("P", 2030, 1000);
  }

  /** F is 40 m east of A and 30 m north of it; its stored coordinates are 5 cm off. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        """
        RS,PNA,CR0.0000,ZE90.0000,SD50
        RS,PNB,CR97.073006,ZE90.0000,SD80.62258
        SP,PNF,N 1030.05,E 2040,EL10,--
        """,
        """
        SP,PNF,N 1030.05,E 2040,EL10,--
        --Resection:HI1.500,PNF,N 1030.05,E 2040,EL10,--
        --Reading 1(D):FPA,AR0.0000,ZE90.0000,SD50--peg,HR1.500
        --Reading 2(D):FPB,AR97.073006,ZE90.0000,SD80.62258--,HR1.500
        """
      })
  void aResectedStationIsComputedAnew(String resection) {
    // The azimuths from F are 233.1301° to A and 330.2551° to B.
    adjust(HEAD + resection + "\nOC,OPF,N 1030.05,E 2040,EL10\n");
    assertAt("F", 2040, 1030);
  }

  @Test
  void gnssPositionsAreKnownPoints() {
    String err =
        adjust(
            HEAD
                + "GPS,PNG,LA45.1,LN9.2,EL50,--\n--GS,PNG,N 1000,E 1900,EL10,--\n"
                + "GPS,PNH,LA45.1,LN9.3,EL50,--\nBK,OPA,BPG,BS,BC0\n"
                + EAST);
    assertAt("P", 2000, 1030);
    assertThat(err).contains("line 8: a position with no grid coordinates");
  }

  @ParameterizedTest
  @ValueSource(strings = {"DP,PNP", "--Deleted Point ID(s): 3-5,P from the coordinate file on DT"})
  void aDeletedPointGivesWayToTheNextOfItsName(String deletion) {
    String err = adjust(HEAD + BACK + EAST + deletion + "\n" + EAST.replace("SD30", "SD40"));
    assertAt("P", 2040, 1000);
    assertThat(err).contains("line 7: disabled");
  }

  @Test
  void aStationRecordShowsWhichCoordinatesWereInUse() {
    String err = adjust(HEAD.replace("PNA,N 1000", "PNA,N 1009") + BACK + EAST);
    assertAt("P", 2030, 1000);
    assertThat(err).contains("line 4: the station A is 9.000 m from where line 2 has it");
  }

  @Test
  void aSightingByAngleAloneHasNoZenithOfNinetyDegrees() {
    read(HEAD, BACK + "BD,OPA,FPB,AR0.0000,ZE90.0000,SD0.000,--\n");
    assertThat(column("SELECT kind FROM observations")).containsExactly("direction");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--MO,AD0,UN1,SF0.9996,EC0,EO0.0,AU0|scale factor 0.9996",
        "--TS Scale: 1.0001|scale factor 1.0001",
        "MO,AD0,UN1,SF1,EC0,EO4.5,AU0|offset 4.5",
        "RD,FD 1:90.0000|record 'RD'",
        "SK,OPA,FPB,AR0.0000,ZE90.0000,SD99.9|record 'SK'",
        "BL,DC1,PNG,DX1,DY2,DZ3|GNSS vectors",
        "FD,OPA,FPQ,AR3.0000,ZE-60.0000,SD9|-60.0000 is impossible",
        "SS,OPA,FPQ,AR3.0000,ZE90.0000,SX9|'SX9'",
        "RS,PNB,CR0.0000|no station follows"
      })
  void whatIsNotAppliedIsNamedWithItsLine(String record, String words) {
    assertThat(read(HEAD, BACK + EAST + record)).contains("line 8", words);
    assertThat(column("SELECT DISTINCT target FROM observations")).containsExactly("P");
  }

  @ParameterizedTest
  @ValueSource(strings = {"MO,AD0,UN7,AU0", "LS,HI1.x", "OC,OP,N 1,E 2", "BK,OPA,BPB,BC0.7500"})
  void anUnreadableSettingIsAnError(String record) {
    write("job.rw5", HEAD + record + "\n" + EAST);
    assertThat(refused("import @job.rw5")).contains("line 6");
  }

  @Test
  void missingUnitsAreSaid() {
    assertThat(read(HEAD.substring(HEAD.indexOf("SP")), EAST)).contains("no units are stated");
  }

  @Test
  void missingHeightsAreSaid() {
    assertThat(read(HEAD.replace(",HR1.5", ""), EAST)).contains("line 6: the height of the");
  }
}
