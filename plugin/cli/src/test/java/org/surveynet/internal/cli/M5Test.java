package org.surveynet.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.surveynet.internal.cli.M5Writer.angle;
import static org.surveynet.internal.cli.M5Writer.length;

import java.io.IOException;
import java.nio.file.Files;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** M5 from total stations. */
class M5Test extends InstrumentBench {
  private static final double[] A = {100, 200, 50};
  private static final double[] B = {100, 260, 51};
  private static final double[] C = {150, 190, 49};
  private static final double[] N = {120, 230, 52};
  private static final double HI = 1.55;
  private static final double HT = 1.3;

  private final M5Writer m5 = new M5Writer();
  private String angles = "DMS";
  private String lengths = "m";
  private String vertical = "V1";

  private void place(String code, String name, double[] at) {
    m5.point(
        code,
        name,
        length("Y", at[0], lengths),
        length("X", at[1], lengths),
        length("Z", at[2], lengths));
  }

  private void sight(String code, String name, double[] from, double[] to, double zero) {
    Polar polar = Polar.of(from, HI, to, HT);
    m5.point(
        code,
        name,
        length("SD", polar.slope(), lengths),
        angle("Hz", polar.circle(zero), angles),
        angle(
            vertical,
            vertical.equals("V1") ? polar.zenith() : Math.PI / 2 - polar.zenith(),
            angles));
  }

  /** The circle is oriented, and the instrument height keyed in, only after the backsight. */
  private void standOnA(boolean orientationFirst) {
    m5.line("TI", "INPUT", length("th", HT, lengths)).line("TI", "KN STAT");
    place("A", "B", B);
    sight("A", "B", A, B, 2);
    if (orientationFirst) {
      m5.line("TI", "", M5Writer.NONE, angle("Om", 2, angles));
    }
    place("S", "A", A);
    if (!orientationFirst) {
      m5.line("TI", "", M5Writer.NONE, angle("Om", 2, angles));
    }
    m5.line("TI", "POLAR").line("TI", "INPUT", M5Writer.NONE, length("ih", HI, lengths));
  }

  @ParameterizedTest
  @CsvSource({"DMS,m,V1,true", "gon,m,V1,false", "DEG,ft,V3,true", "mil,m,V1,false"})
  void randomPointsComeBackInEveryUnit(
      String angleUnit, String lengthUnit, String type, boolean orientationFirst) {
    angles = angleUnit;
    lengths = lengthUnit;
    vertical = type;
    standOnA(orientationFirst);
    Random random = new Random(angleUnit.hashCode());
    List<double[]> truth = Stream.generate(() -> Polar.near(A, random)).limit(12).toList();
    for (int p = 0; p < truth.size(); p++) {
      sight("S", "P" + p, A, truth.get(p), 0);
      place("S", "P" + p, truth.get(p));
    }
    write("job.dat", m5.toString());
    ok("adjust @job.dat");
    for (int p = 0; p < truth.size(); p++) {
      assertPlace("P" + p, truth.get(p), 1e-3);
    }
  }

  @Test
  void aResectionTakesItsReferencesAndAnAbandonedOneIsLeftOut() {
    standOnA(true);
    m5.line("TI", "UN STAT");
    sight("A", "C", N, C, 1);
    m5.line("TI", "UN STAT");
    place("A", "B", B);
    sight("A", "B", N, B, 1);
    place("B", "C", C);
    sight("B", "C", N, C, 1);
    place("S", "N", N);
    m5.line("TI", "", M5Writer.NONE, angle("Om", 1, angles)).line("TI", "POLAR");
    double[] far = {140, 250, 48};
    sight("", "F", N, far, 0);
    assertThat(adjusted(m5.toString()))
        .contains("lines 10 belong to a stationing that was not finished");
    assertThat(sights("slope")).containsExactly("A>B", "N>B", "N>C", "N>F");
    assertPlace("F", far, 1e-3);
  }

  @ParameterizedTest
  @CsvSource({"Tv,100,230.5", "Th,100,229.5", "Tl,100.5,230", "Tr,99.5,230"})
  void aReflectorBesideAPointIsNotThePoint(String type, double east, double north)
      throws SQLException, IOException {
    standOnA(true);
    m5.point("", "TREE", length(type, 0.5, lengths));
    sight("", "TREE", A, new double[] {100, 230, 52}, 0);
    assertThat(imported(m5.toString())).contains("reflector beside the point");
    assertThat(sights("slope")).containsExactly("A>B", "A>TREE@10");
    try (Connection db = DriverManager.getConnection("jdbc:sqlite:" + dir.resolve("out.gpkg"));
        Statement edit = db.createStatement()) {
      edit.execute("UPDATE observations SET enabled = 1");
    }
    Files.move(dir.resolve("out.gpkg"), dir.resolve("edited.gpkg"));
    ok("adjust @edited.gpkg");
    assertPlace("TREE", new double[] {east, north, 52}, 1e-3);
  }

  @Test
  void discardedFaultyAndUnknownLinesAreAccountedFor() {
    standOnA(true);
    sight("#####", "GONE", A, N, 0);
    m5.point("", "ODD", length("Qq", 1, lengths));
    sight("", "N", A, N, 0);
    sight("", "BAD", A, C, 0);
    assertThat(imported(m5.toString().stripTrailing() + "e\r\n"))
        .contains("##### (1)", "values on line 10", "line 12: the instrument marked");
    assertThat(sights("slope")).containsExactly("A>B", "A>N");
  }

  @Test
  void damageIsNeverSilent() {
    standOnA(false);
    sight("", "N", A, N, 0);
    place("", "N", N);
    sight("", "C", A, C, 0);
    assertSurvivesDamage("job.m5", m5.toString());
  }
}
