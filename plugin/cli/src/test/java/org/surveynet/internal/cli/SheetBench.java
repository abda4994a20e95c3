package org.surveynet.internal.cli;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes field books whose readings are computed from known points. */
abstract class SheetBench extends Bench {
  /** East, north and height. */
  static final Map<String, double[]> TRUTH =
      Map.of(
          "A", new double[] {500, 800, 20},
          "B", new double[] {640, 830, 23.5},
          "P", new double[] {710, 955, 18.25},
          "Q", new double[] {835, 920, 26},
          "C", new double[] {905, 1040, 22},
          "D", new double[] {1030, 1015, 21});

  static final String KNOWN =
      """
      id,role,east,north,height
      A,fixed,500,800,20
      B,fixed,640,830,23.5
      C,fixed,905,1040,22
      D,fixed,1030,1015,21
      P,new,,,
      Q,new,,,
      """;

  /** Two set-ups. */
  static final List<TrueSight> SIGHTS =
      List.of(
          new TrueSight("B", "A", 1.52, 1.3),
          new TrueSight("B", "P", 1.52, 1.8),
          new TrueSight("B", "Q", 1.52, 1.3),
          new TrueSight("C", "D", 1.61, 2.0),
          new TrueSight("C", "Q", 1.61, 1.45),
          new TrueSight("C", "P", 1.61, 1.3));

  /** Angles are degrees. */
  record TrueSight(String station, String target, double hi, double ht) {
    double rise() {
      return at(target)[2] + ht - at(station)[2] - hi;
    }

    double hz() {
      return (azimuth(station, target) + 343.25) % 360;
    }

    double zenith() {
      return Math.toDegrees(Math.atan2(level(station, target), rise()));
    }

    double slope() {
      return Math.hypot(level(station, target), rise());
    }

    boolean isFirst() {
      return target.equals("A") || target.equals("D");
    }
  }

  static double[] at(String id) {
    return requireNonNull(TRUTH.get(id));
  }

  static double level(String from, String to) {
    return Math.hypot(at(to)[0] - at(from)[0], at(to)[1] - at(from)[1]);
  }

  static double azimuth(String from, String to) {
    return (Math.toDegrees(Math.atan2(at(to)[0] - at(from)[0], at(to)[1] - at(from)[1])) + 360)
        % 360;
  }

  /** With a format for the degrees, minutes, seconds and thousandths. */
  static String dms(String format, double degrees) {
    long ticks = Math.round(degrees * 3_600_000);
    return String.format(
        Locale.ROOT,
        format,
        ticks / 3_600_000,
        ticks / 60_000 % 60,
        ticks / 1000 % 60,
        ticks % 1000);
  }

  static String dms(double degrees) {
    return dms("%d-%02d-%02d.%03d", degrees);
  }

  static String row(Object... cells) {
    return Arrays.stream(cells)
            .map(c -> c instanceof Double d ? String.format(Locale.ROOT, "%.6f", d) : c.toString())
            .collect(Collectors.joining(","))
        + "\n";
  }

  static String book(String heading, Function<TrueSight, String> line) {
    return heading + "\n" + SIGHTS.stream().map(line).collect(Collectors.joining());
  }

  static String usual(TrueSight s) {
    return row(s.station(), s.target(), dms(s.hz()), dms(s.zenith()), s.slope(), s.hi(), s.ht());
  }

  /** Adjusts the book, demands the true positions, and returns what the run said. */
  String plane(String book, String options) {
    job(KNOWN, book);
    String said = ok("adjust @in " + options).err();
    assertPlane();
    return said;
  }

  String spatial(String book, String options) {
    String said = plane(book, options);
    assertHeights();
    return said;
  }

  void assertPlane() {
    Stream.of("P", "Q").forEach(id -> assertAt(id, at(id)[0], at(id)[1]));
  }

  void assertHeights() {
    Stream.of("P", "Q")
        .forEach(id -> assertThat(point(id, "height")).isCloseTo(at(id)[2], within(2e-4)));
  }
}
