package org.surveynet.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every command weighs alike. The expected figures are worked by hand. */
class StochasticModelTest extends Bench {
  private static final String STEEP =
      "id,role,east,north,height\nA,fixed,0,0,0\nB,fixed,300,0,0\nT,new,0,300,400\n";
  private static final String PLANNED =
      "kind,station,target,value\ndirection,A,B,\ndirection,A,T,\nslope,A,T,\nzenith,A,T,\n";

  private double used(String kind) {
    return number("SELECT sd_used FROM observations WHERE kind = '" + kind + "'");
  }

  @Test
  void ppmGoWithTheSlopeAndAddAsAsked() {
    job(STEEP, PLANNED);
    ok("estimate @in --sd-distance 1.5mm+4ppm");
    assertThat(used("slope")).isCloseTo(3.5, within(1e-9));
    ok("estimate @in --sd-distance 1.5mm+4ppm --sd-combine rss");
    assertThat(used("slope")).isCloseTo(2.5, within(1e-9));
    job(
        STEEP,
"""
kind,station,target,value,sd
direction,A,B,0,1
direction,A,T,270,1
distance,A,T,300,4mm+10ppm
""");
    ok("adjust @in --sd-combine rss");
    assertThat(used("distance")).isCloseTo(5, within(1e-9));
    write(
        "in/sides.csv",
        "from_id,to_id,measure,sd_dist,sd_ppm\nA,B,directions,,\nA,T,directions+distance,4,10\n");
    ok("estimate @in --sd-combine rss");
    assertThat(used("distance")).isCloseTo(5, within(1e-9));
  }

  /** c² = 5 and v² = 18 mm², on a sight with the cosine 0.6 and the sine 0.8. */
  @Test
  void centringSplitsAlongAndAcrossASteepSight() {
    job(STEEP, PLANNED);
    ok(
        "estimate @in --sd-distance 1 --sd-zenith 1 --centring 1 --target-centring 2"
            + " --height-centring 3");
    assertThat(used("slope")).isCloseTo(Math.sqrt(1 + 0.36 * 5 + 0.64 * 18), within(1e-6));
    assertThat(used("zenith"))
        .isCloseTo(
            Math.hypot(1, 206_264.806 * Math.sqrt(0.64 * 5 + 0.36 * 18) / 500_000), within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({"550000,local", "550000,geocentric", "5000000,geocentric", "8000000,geocentric"})
  void aVectorsHeightIsThePlumbLineInAnyAxes(int north, String axes) {
    write(
        "in/points.csv",
        "id,role,east,north,height\nA,fixed,500000,%d,0\nP,new,500300,%d,0\n"
            .formatted(north, north + 400));
    write("in/sides.csv", "from_id,to_id,measure\nA,P,gnss\n");
    String options =
        " --crs EPSG:32633 --vectors " + axes + " --sd-gnss 5 --centring 3 --height-centring 4";
    ok("simulate @in -o @made.gpkg" + options);
    for (String job :
        List.of(
            "estimate @in" + options,
            "adjust @made.gpkg",
            "design @in --max-point-sd 9 --min-redundancy 0" + options)) {
      ok(job);
      assertThat(new double[] {point("P", "sd_e"), point("P", "sd_n"), point("P", "sd_h")})
          .as(job)
          .containsExactly(
              new double[] {Math.sqrt(34), Math.sqrt(34), Math.sqrt(132)}, within(0.005));
    }
  }

  /** With all six lines of 1 km between four points, each adjusted one has √½ mm. */
  @Test
  void designAndTheInstrumentSearchKeepTheLevelledLengths() {
    write(
        "in/points.csv",
"""
id,role,east,north,height
A,fixed,0,0,0
B,new,9000,0,
C,new,9000,9000,
D,new,0,9000,
""");
    write(
        "in/sides.csv",
        "from_id,to_id,measure,length_km\n"
            + Stream.of("A,B", "A,C", "A,D", "B,C", "B,D", "C,D")
                .map(s -> s + ",levelling,1\n")
                .collect(Collectors.joining()));
    write("std.txt", "source = a test\n[only]\nlevel_sd = 0.75\n");
    ok("design @in --sd-levelling 1 --standard @std.txt");
    assertThat(List.of(summary("verdict"), summary("chosen"))).containsExactly("pass", "6");
    ok("estimate @in --sd-levelling 1 --standard @std.txt");
    assertThat(Double.parseDouble(summary("required_factor")))
        .isCloseTo(0.75 / Math.sqrt(0.5), within(1e-4));
  }

  @Test
  void aCorrelationThatIsListedTwiceCountsOnceOrIsRefused() {
    job(
        "id,role,height\nA,fixed,0\nB,new,\nC,new,\n",
        "kind,station,target,value,sd,label\ndh,A,B,1,2,a\ndh,B,C,1,2,b\ndh,C,A,-1.991,1,c\n");
    write("in/correlations.csv", "first,second,corr\na,b,0.8\nb,a,0.8\n");
    ok("check @in");
    assertThat(number("SELECT sd FROM closures"))
        .isCloseTo(Math.sqrt(4 + 4 + 1 + 2 * 0.8 * 4), within(1e-9));
    write("in/correlations.csv", "first,second,corr\na,b,0.8\nb,a,0.3\n");
    assertThat(refused("adjust @in")).contains("correlations.csv, row 3", "row 2");
    write("in/correlations.csv", "first,second,corr\na,b,0.9\nb,c,0.9\na,c,-0.9\n");
    assertThat(refused("check @in")).contains("impossible");
  }
}
