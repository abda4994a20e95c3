package org.surveynet.internal.foreign;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.surveynet.internal.crs.MapProjection;
import org.surveynet.internal.network.Kinds;
import org.surveynet.internal.network.Point;
import org.surveynet.internal.records.ObservationRecord;
import org.surveynet.internal.records.PointRecord;
import org.surveynet.internal.records.RecordedVector;
import org.surveynet.internal.records.SourceLine;
import org.surveynet.internal.text.Argument;

/**
 * STAR*NET's GNSS vectors: G0 a description, G1 the geocentric components, and G2 and G3 their
 * precision. They are in metres, whatever the unit of the job.
 */
final class StarNetVectors {
  /** A horizontal and a vertical figure. */
  record Pair(double horizontal, double vertical) {}

  /**
   * What the project and the option .GPS say of the precision of vectors.
   *
   * @param form COVARIANCE or STDERRCORR; empty if it is not stated
   * @param factor multiplies the standard deviations
   * @param centring of each end, in metres
   */
  record Weights(String form, Pair factor, Pair centring) {
    static Weights of(StarNetProject project) {
      return new Weights("", pair(project, "gps_factor", 1), pair(project, "gps_centering", 0));
    }

    private static Pair pair(StarNetProject project, String key, double none) {
      if (project.number(key, 0) == 0) {
        return new Pair(none, none);
      }
      double horizontal = project.number(key + "_horiz", none);
      return new Pair(
          horizontal,
          project.number(key + "_alt_vert", 0) == 0
              ? horizontal
              : project.number(key + "_vert", none));
    }
  }

  private static final class Vector {
    final StarNetLine line;
    final List<String> ends;
    final String description;
    final Weights weights;
    final double @Nullable [] heights;
    final Map<String, StarNetLine> precision = new HashMap<>();

    Vector(StarNetLine line, StarNetOptions options, String description) {
      this.line = line;
      this.description = description;
      ends = options.layout.names(line, 2);
      weights = options.vectors;
      heights = line.words().size() > 3 ? line.heights(options.layout.metres()) : null;
    }
  }

  private final StarNetJob job;
  private final List<Vector> vectors = new ArrayList<>();
  private final Set<String> ignored = new HashSet<>();
  private String description = "";

  StarNetVectors(StarNetJob job) {
    this.job = job;
  }

  void option(StarNetLine line, StarNetOptions options) {
    List<String> words =
        line.keywords(
            "WEIGHT",
            "FACTOR",
            "CENTERING",
            "IGNORE",
            "NETWORK",
            "SIDESHOT",
            "COVARIANCE",
            "STDERRCORR",
            "VERTICAL",
            "OFF");
    List<String> rest = words.stream().skip(1).toList();
    Weights now = options.vectors;
    Weights usual = Weights.of(job.project);
    switch (words.isEmpty() ? "" : words.get(0)) {
      case "WEIGHT" -> {
        if (rest.size() != 1 || !rest.get(0).matches("COVARIANCE|STDERRCORR")) {
          throw line.unsupported();
        }
        options.vectors = new Weights(rest.get(0), now.factor(), now.centring());
      }
      case "FACTOR" ->
          options.vectors =
              new Weights(now.form(), pair(rest, usual.factor(), 1, 1, line), now.centring());
      case "CENTERING" ->
          options.vectors =
              new Weights(
                  now.form(),
                  now.factor(),
                  pair(rest, usual.centring(), 0, options.layout.metres(), line));
      case "IGNORE" -> rest.forEach(serial -> ignored.add("V" + serial.replaceFirst("^V", "")));
      case "NETWORK", "SIDESHOT" -> job.records.passOver(".GPS " + words.get(0));
      default -> throw line.unsupported();
    }
  }

  private static Pair pair(
      List<String> words, Pair usual, double off, double unit, StarNetLine line) {
    if (words.isEmpty() || words.equals(List.of("OFF"))) {
      return words.isEmpty() ? usual : new Pair(off, off);
    }
    if (words.size() != 1 && !(words.size() == 3 && words.get(1).equals("VERTICAL"))) {
      throw line.unsupported();
    }
    return new Pair(
        unit * line.number(words.get(0)), unit * line.number(words.get(words.size() - 1)));
  }

  void read(StarNetLine line, StarNetOptions options) {
    switch (line.code()) {
      case "G0" ->
          description = (String.join(" ", line.words()) + " " + line.description()).strip();
      case "G1" -> {
        vectors.add(new Vector(line, options, description));
        description = "";
      }
      default -> {
        if (vectors.isEmpty()
            || vectors.get(vectors.size() - 1).precision.put(line.code(), line) != null) {
          throw line.error("starnet.no_vector", line.code());
        }
      }
    }
  }

  /** Adds the vectors, once the positions are known that tell horizontal from vertical. */
  void finish() {
    for (Vector vector : vectors) {
      if (job.project.type().equals("LEV")) {
        job.records.passOver(vector.line.code());
        continue;
      }
      job.records.set("vectors", "geocentric");
      if (job.project.type().equals("2D")) {
        job.warnOnce(vector.line.place(), "starnet.vectors_in_plane");
      }
      double[] up = up(vector);
      job.records.orLeaveOut(() -> add(vector, up));
    }
    ignored.removeAll(vectors.stream().map(StarNetVectors::serial).toList());
    if (!ignored.isEmpty()) {
      job.records.warn("starnet.ignored_unknown", Argument.list(new TreeSet<>(ignored)));
    }
  }

  private static String serial(Vector vector) {
    return vector.description.split("\\s", 2)[0];
  }

  private void add(Vector vector, double[] up) {
    double[] d = three(vector.line);
    RecordedVector values = new RecordedVector(d[0], d[1], d[2]);
    if (!vector.precision.isEmpty()) {
      RealMatrix covariance = weighed(covariance(vector), vector.weights, up);
      for (int a = 0; a < 3; a++) {
        for (int b = a; b < 3; b++) {
          values.setCovariance(a, b, 1e6 * covariance.getEntry(a, b));
        }
      }
    }
    ObservationRecord row =
        job.records.observe(
            Kinds.VECTOR.get(0), vector.ends.get(0), vector.ends.get(1), vector.line.place());
    row.vector = values;
    row.remark = vector.description;
    row.enabled = !ignored.contains(serial(vector));
    if (vector.heights != null) {
      row.instrumentHeight = vector.heights[0];
      row.targetHeight = vector.heights[1];
    }
    if (vector.precision.isEmpty() && job.project.exists()) {
      job.warnOnce(vector.line.place(), "starnet.vector_defaults");
    }
  }

  private static double[] three(StarNetLine line) {
    double[] values = {
      line.number(line.next()), line.number(line.next()), line.number(line.next())
    };
    line.requireEnd();
    return values;
  }

  /** G2 holds xx, yy and zz, and G3 xy, xz and yz; or else deviations and correlations. */
  private RealMatrix covariance(Vector vector) {
    StarNetLine second = vector.precision.get("G2");
    StarNetLine third = vector.precision.get("G3");
    if (second == null || third == null) {
      throw vector.line.error("starnet.incomplete", second == null ? "G2" : "G3");
    }
    double[] d = three(second);
    double[] c = three(third);
    if (vector.weights.form().isEmpty()) {
      job.guesses.add(StarNetJob.Guess.COVARIANCE);
    } else if (vector.weights.form().equals("STDERRCORR")) {
      c = new double[] {c[0] * d[0] * d[1], c[1] * d[0] * d[2], c[2] * d[1] * d[2]};
      d = Arrays.stream(d).map(sd -> sd * sd).toArray();
    }
    return MatrixUtils.createRealMatrix(
        new double[][] {{d[0], c[0], c[1]}, {c[0], d[1], c[2]}, {c[1], c[2], d[2]}});
  }

  /** F C F + 2 E², where the matrices F and E hold the factors and the centring errors. */
  private static RealMatrix weighed(RealMatrix covariance, Weights weights, double[] up) {
    RealMatrix factor = matrix(weights.factor(), up);
    return factor
        .multiply(covariance)
        .multiply(factor)
        .add(matrix(weights.centring(), up).power(2).scalarMultiply(2));
  }

  /** h I + (v − h) u uᵀ, which is h across the plumb line u and v along it. */
  private static RealMatrix matrix(Pair pair, double[] up) {
    RealMatrix u = MatrixUtils.createColumnRealMatrix(up);
    return MatrixUtils.createRealIdentityMatrix(3)
        .scalarMultiply(pair.horizontal())
        .add(u.multiply(u.transpose()).scalarMultiply(pair.vertical() - pair.horizontal()));
  }

  /**
   * The plumb line at the first end, or else point of the job, with a position; zero if not needed.
   */
  private double[] up(Vector vector) {
    if (Stream.of(vector.weights.factor(), vector.weights.centring())
        .allMatch(p -> p.horizontal() == p.vertical())) {
      return new double[3];
    }
    SourceLine line = vector.line.place();
    MapProjection grid = job.projection(line);
    PointRecord point =
        Stream.of(
                vector.ends.stream()
                    .filter(job.records::hasPoint)
                    .map(id -> job.records.point(id, line))
                    .toList(),
                job.records.points())
            .flatMap(Collection::stream)
            .filter(p -> p.has(Point.EAST))
            .findFirst()
            .orElseThrow(() -> line.error("starnet.vectors_need_point"));
    Coordinate place =
        grid.toPlace(
            new Coordinate(
                point.coordinate(Point.EAST) / grid.unit(),
                point.coordinate(Point.NORTH) / grid.unit()));
    return new double[] {
      Math.cos(place.y) * Math.cos(place.x),
      Math.cos(place.y) * Math.sin(place.x),
      Math.sin(place.y)
    };
  }
}
