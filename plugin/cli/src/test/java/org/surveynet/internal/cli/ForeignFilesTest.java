package org.surveynet.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The rectangle of {@link Bench} as other programs write it. */
class ForeignFilesTest extends Bench {
  static final String COSA =
      """
      2,2,2
      A,1000,1000
      B,1000,1400
      C,1300,1000
      P
      B,L,0
      A,L,53.074837
      C,L,90.0000
      A,S,500.000
      B,S,300.000
      """;
  static final String STARNET =
      """
      # A traverse, a set and single records
      .units meters DMS
      .ORDER EN FromAtTo
      C A 1000 1000 ! ! 'pillar
      C B 1400 1000 !!
      C C 1000 1300 0.001 0.001
      TB B
      T A 270-00-00 300.000 2 0.002
      T C 270-00-00 400.000 2 0.002
      TE P 270-00-00 B 2
      DB P
      DN B 0-00-00 2
      DM A 53-07-48.37 500 2 0.002
      DE
      M A-B-P 90-00-00 300 2 0.002
      B A-P N53-07-48.37E 2
      D C-P 444 *
      """;
  static final String GSI =
      """
      110001+0000000A 81..00+01000000 82..00+01000000 83..00+00010000
      110002+0000000B 81..06+14000000 82..06+10000000
      *110003+000000000000000A 84..10+0000000001000000 85..10+0000000001000000 88..10+0000000000001500
      110004+0000000B 21.102+10000000 32..00+00400000
      110005+0000000P 21.104+05307484 22.105+16000000 31..00+00500000 51....+0000+000 87..10+00001300
      110006+0000000P 21.103+05313010 71....+0000BOLT
      """;

  private static String gama(String axes, boolean anticlockwise, String more) {
    Function<String, String> xy =
        id -> {
          double e = "BP".contains(id) ? 1400 : 1000;
          double n = "CP".contains(id) ? 1300 : 1000;
          IntFunction<Double> along =
              k -> Map.of('e', e, 'w', -e, 'n', n, 's', -n).get(axes.charAt(k));
          return "id='" + id + "' x='" + along.apply(0) + "' y='" + along.apply(1) + "'";
        };
    String sign = anticlockwise ? "-" : "";
    return "<?xml version='1.0'?><gama-local><network axes-xy='"
        + axes
        + "' angles='"
        + (anticlockwise ? "right" : "left")
        + "-handed'><parameters sigma-act='apriori'/><points-observations direction-stdev='10'"
        + " distance-stdev='1 4 2'>\n"
        + "<point "
        + xy.apply("A")
        + " fix='xy'/><point "
        + xy.apply("B")
        + " fix='XY'/><point id='P' adj='xy'/><point id='C' adj='xy'/>\n"
        + "<coordinates><point "
        + xy.apply("C")
        + "/><cov-mat dim='2' band='1'>4 1 9</cov-mat></coordinates>\n"
        + "<obs from='P'><direction to='B' val='0'/><direction to='A' val='"
        + sign
        + "53-07-48.37' stdev='3.24'/><direction to='C' val='"
        + (anticlockwise ? 300 : 100)
        + "'/><distance to='A' val='500'/></obs>\n"
        + "<obs><azimuth from='B' to='P' val='0'/><angle from='A' bs='P' fs='B' val='"
        + sign
        + "40.966553'/><distance from='C' to='P' val='400'/><cov-mat dim='3' band='1'>100 20 100 5"
        + " 4</cov-mat></obs>\n"
        + more
        + "</points-observations></network></gama-local>";
  }

  static final String GAMA = gama("sw", true, "");

  @ParameterizedTest
  @ValueSource(strings = {"ne", "sw", "es", "wn", "en", "nw", "se", "ws"})
  void gamaInEveryConvention(String axes) {
    for (boolean anticlockwise : new boolean[] {false, true}) {
      write("n.gkf", gama(axes, anticlockwise, ""));
      ok("adjust @n.gkf");
      assertAt("P", 1400, 1300);
      assertThat(List.of(summary("variance"), summary("dof"))).containsExactly("apriori", "4");
      assertThat(column("SELECT round(sd_used, 6) FROM observations WHERE station = 'P'"))
          .containsExactly(3.24, 3.24, 3.24, 2.0);
      assertThat(number("SELECT sd_used FROM observations WHERE kind = 'east'"))
          .isCloseTo("ew".indexOf(axes.charAt(0)) >= 0 ? 2 : 3, within(1e-9));
      double mirrors = (axes.contains("w") ? -1 : 1) * (axes.contains("s") ? -1 : 1);
      assertThat(column("SELECT corr FROM correlations"))
          .containsExactly(mirrors / 6, 0.2, anticlockwise ? -0.25 : 0.25);
    }
  }

  @Test
  void whatGamaCannotUseIsLeftOutWithAWarning() {
    write(
        "n.gkf",
        gama(
            "ne",
            false,
            """
            <point id='Q' adj='xy'/><point id='idle' x='1' y='1'/>
            <obs from='A'><distance to='Q' val='9'/><distance to='nowhere' val='5'/>
            <distance to='P' val='509'/></obs>\
            """));
    assertThat(ok("adjust @n.gkf").err())
        .contains("idle", "line 7", "Point Q has only 1 distance", "Rejected: distance A-P");
    assertAt("P", 1400, 1300);
  }

  @Test
  void externalEntitiesAreNeverRead() {
    write("secret.txt", "A");
    write(
        "n.gkf",
        GAMA.replace(
                "?>",
                "?><!DOCTYPE gama-local [<!ENTITY x SYSTEM '"
                    + dir.resolve("secret.txt").toUri()
                    + "'>]>")
            .replace("<obs>", "<obs>&x;"));
    assertThat(refused("adjust @n.gkf")).contains("entities");
    write(
        "n.gkf",
        GAMA.replace(
            "?>", "?><!DOCTYPE gama-local SYSTEM '" + dir.resolve("secret.txt").toUri() + "'>"));
    ok("adjust @n.gkf");
    write("n.gkf", "<gama-local>" + "<a>".repeat(100_000));
    assertThat(refused("adjust @n.gkf")).contains("32 levels");
  }

  @ParameterizedTest
  @ValueSource(strings = {"@n.gkf", "%valley.gpkg", "@in"})
  void aNetworkSurvivesTheWayThroughGama(String input) {
    write("n.gkf", GAMA.replace("val='500'", "val='500.004'"));
    job(
        "id,role,east,north,height\nA,fixed,0,0,5\nB,new,,,\n",
        """
        kind,station,target,value,sd,hi,ht,dx,dy,dz,cxx,cxy,cxz,cyy,cyz,czz
        vector,A,B,,,1,2,30,40,1,4,1,-2,9,3,16
        slope,A,B,50.004,2,1.5,1.5
        zenith,B,A,90,9
        dh,A,B,0.003,1
        """);
    String figures =
        "SELECT id, round(east, 5), round(north, 5), round(height, 5), round(ell_a, 3),"
            + " round(ell_az, 1), round(sd_h, 3) FROM points";
    ok("adjust " + input + " -o @first.gpkg");
    ok("export @first.gpkg -o @back.gkf");
    ok("adjust @back.gkf");
    assertThat(rows("out.gpkg", figures)).isEqualTo(rows("first.gpkg", figures));
  }

  @ParameterizedTest
  @CsvSource({"n.in2,2", "n.dat,8", "n.gsi,2", "n.gkf,4"})
  void eachFormatAdjustsDirectlyAndAfterAnImport(String file, String dof) {
    write(file, Map.of("n.in2", COSA, "n.dat", STARNET, "n.gsi", GSI, "n.gkf", GAMA).get(file));
    ok("import @" + file + " -o @layers");
    for (String input : List.of("@" + file, "@layers")) {
      ok("adjust " + input);
      assertAt("P", 1400, 1300);
      assertThat(summary("dof")).isEqualTo(dof);
    }
  }

  @Test
  void heightsFromCosaGsiAndStarNet() {
    write(
        "n.in1", "已知1,10.000\n\n已知1,P,1.000,1\nP,已知1,-1.003,2\n".getBytes(Charset.forName("GBK")));
    ok("adjust @n.in1");
    assertThat(point("P", "height")).isCloseTo(11.001, within(1e-9));
    write("n.gsi", GSI);
    ok("adjust @n.gsi");
    assertThat(point("P", "height")).isCloseTo(10.2, within(1e-6));
    write("control.dat", "C A 0 0 100 !!!\nC B 0 1000 ! !\n");
    write(
        "n.dat",
        """
        .3D
        .UNITS FeetUS GONS
        .INC control
        M A-B-P 300 500 100 1 0.01 1 5/4
        L P-Q 3 1000 0.01
        """);
    ok("adjust @n.dat");
    assertThat(
            new double[] {
              point("P", "north"), point("Q", "height"), number("SELECT sd_used FROM observations")
            })
        .containsExactly(
            new double[] {500 * 1200.0 / 3937, 104 * 1200.0 / 3937, 3.24}, within(1e-6));
  }

  @Test
  void aStarNetPreAnalysisIsEstimated() {
    write("n.dat", "C A 0 0 ! !\nC B 0 400 ! !\nC P 500 0\nA A-P-B\nD A-P ? 0.004\n");
    ok("estimate @n.dat --sd-angle 2");
    assertThat(new double[] {point("P", "sd_n"), point("P", "sd_e")})
        .containsExactly(new double[] {4, 1e6 / 206_264.806}, within(1e-6));
  }

  @Test
  void anUnsupportedRecordIsAnErrorWithItsLine() {
    Map.of(
            "n.in2",
            COSA + "A,Z,53.0748\n",
            "n.dat",
            STARNET + "G4 1 2 3\n",
            "m.dat",
            STARNET + ".VLEVEL 1\n",
            "n.in1",
            "A,1\nA,B,1,1,4,2\n")
        .forEach(
            (file, text) -> {
              write(file, text);
              assertThat(refused("import @" + file))
                  .contains(file + ", line " + text.lines().count(), "not supported");
            });
  }

  @Test
  void coordinatesSurviveCsvAndGsi() {
    Random random = new Random(8);
    job(
        "id,role,east,north,height\n"
            + IntStream.range(0, 200)
                .mapToObj(
                    p ->
                        "P-"
                            + p
                            + ",fixed"
                            + random
                                .doubles(3, -9000, 9000)
                                .mapToObj(x -> "," + Math.round(x * 1e3) / 1e3)
                                .collect(Collectors.joining()))
                .collect(Collectors.joining("\n")),
        HEADER + "dh,P-0,,P-1,1,1e9\n");
    ok("adjust @in -o @r.gpkg");
    String coordinates = "SELECT id, east + 0.0, north + 0.0, height + 0.0 FROM points";
    for (String call : List.of("e.gsi", "e8.gsi --format gsi8", "e5.gsi --decimals 5")) {
      ok("export @r.gpkg -o @" + call);
      ok("import @" + call.split(" ", 2)[0]);
      assertThat(rows("out.gpkg", coordinates)).isEqualTo(rows("r.gpkg", coordinates));
    }
    assertThat(read("e8.gsi").lines()).allMatch(line -> line.length() == 64);
    ok("export @r.gpkg -o @e.csv --columns P,N,E,Z,D --decimals 3 --no-header");
    Map<String, Object> first =
        rows(
                "r.gpkg",
                "SELECT printf('P-0,%.3f,%.3f,%.3f,fixed', north, east, height) t FROM points")
            .get(0);
    assertThat(read("e.csv").lines()).hasSize(200).first().isEqualTo(first.get("t"));
  }

  @Test
  void aMinuteOfArcOnALongSightIsASuspectButStaysIn() {
    write(
        "n.gkf",
        """
        <gama-local><network><points-observations direction-stdev='6' distance-stdev='10'>
        <point id='A' x='0' y='0' fix='xy'/><point id='B' x='9000' y='0' fix='xy'/>
        <point id='C' x='0' y='9000' fix='xy'/><point id='P' x='9000' y='9000' adj='xy'/>
        <obs from='A'><direction to='B' val='0'/><direction to='P' val='50.02'/>
        <direction to='C' val='100'/></obs>
        <obs from='P'><distance to='B' val='9000'/><distance to='C' val='9000'/></obs>
        </points-observations></network></gama-local>
        """);
    ok("adjust @n.gkf");
    assertThat(summary("dof")).isEqualTo("2");
    assertThat(column("SELECT flag FROM observations WHERE target = 'P'"))
        .containsExactly("suspect");
  }
}
