package org.surveynet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.surveynet.internal.geodesy.Earth;
import org.surveynet.internal.network.Correlation;
import org.surveynet.internal.network.Kinds;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.network.NetworkBuilder;
import org.surveynet.internal.network.Observation;
import org.surveynet.internal.network.Point;
import org.surveynet.internal.network.Role;
import org.surveynet.internal.network.State;

/** Builds test networks. Values come from plane trigonometry written here, not from the product. */
public final class Nets {
  public static final double SECOND = Math.PI / 648_000;

  public final List<Point> truth = new ArrayList<>();
  public final List<Observation> observations = new ArrayList<>();
  private final Map<String, Integer> index = new HashMap<>();
  private final Random random;
  private final double noise;
  private int sets;

  public Nets(long seed, double noise) {
    random = new Random(new SplittableRandom(seed).nextLong());
    this.noise = noise;
  }

  /** Without noise. */
  public Nets() {
    this(0, 0);
  }

  /** The fixed points A, B and C and the new point P at the corners of a 400 by 300 m rectangle. */
  public static Nets rectangle() {
    return new Nets()
        .fixed("A", 1000, 1000)
        .fixed("B", 1400, 1000)
        .fixed("C", 1000, 1300)
        .point("P", Role.NEW, 1400, 1300);
  }

  /** A jittered triangular lattice; the point in row r and column c is called "r.c". */
  public Nets lattice(
      int rows, int columns, double jitter, BiFunction<Integer, Integer, Role> role) {
    for (int k = 0; k < rows * columns; k++) {
      int r = k / columns;
      int c = k % columns;
      point(
          r + "." + c,
          role.apply(r, c),
          500_000 + 500 * (c + r % 2 * 0.5 + jitter * (random.nextDouble() - 0.5)),
          3_400_000 + 500 * (r * 0.866 + jitter * (random.nextDouble() - 0.5)));
    }
    return this;
  }

  /** The lattice neighbours of a point, clockwise. */
  public List<String> around(String id) {
    int r = Integer.parseInt(id.substring(0, id.indexOf('.')));
    int c = Integer.parseInt(id.substring(id.indexOf('.') + 1));
    int s = r % 2;
    return Stream.of(
            (r + 1) + "." + (c + s),
            r + "." + (c + 1),
            (r - 1) + "." + (c + s),
            (r - 1) + "." + (c + s - 1),
            r + "." + (c - 1),
            (r + 1) + "." + (c + s - 1))
        .filter(index::containsKey)
        .toList();
  }

  public Nets latticeDirections() {
    List.copyOf(truth).forEach(p -> directions(p.id(), around(p.id()).toArray(String[]::new)));
    return this;
  }

  /** Every angle of every triangle. */
  public Nets latticeAngles() {
    for (Point p : truth) {
      List<String> around = around(p.id());
      for (int i = 0; i < around.size(); i++) {
        String fore = around.get((i + 1) % around.size());
        if (around(around.get(i)).contains(fore)
            && Math.sin(azimuth(p.id(), fore) - azimuth(p.id(), around.get(i))) > 0) {
          angle(p.id(), around.get(i), fore);
        }
      }
    }
    return this;
  }

  /** Distances along this share of the sides. */
  public Nets latticeDistances(double share) {
    truth.forEach(
        p ->
            around(p.id()).stream()
                .filter(q -> at(q) > at(p.id()) && random.nextDouble() < share)
                .forEach(q -> distance(p.id(), q)));
    return this;
  }

  public Nets point(String id, Role role, double east, double north) {
    return point(new Point(id, role, Role.NEW, east, north, Double.NaN));
  }

  public Nets point(String id, Role role, double east, double north, double height) {
    return point(new Point(id, role, role, east, north, height));
  }

  private Nets point(Point point) {
    index.put(point.id(), truth.size());
    truth.add(point);
    return this;
  }

  public Nets fixed(String id, double east, double north) {
    return point(id, Role.FIXED, east, north);
  }

  public Nets fresh(String id, double east, double north) {
    return point(id, Role.NEW, east, north);
  }

  public int at(String id) {
    return index.get(id);
  }

  private Point get(String id) {
    return truth.get(at(id));
  }

  public double azimuth(String from, String to) {
    return Math.atan2(get(to).east() - get(from).east(), get(to).north() - get(from).north());
  }

  public double length(String from, String to) {
    return Math.hypot(get(to).east() - get(from).east(), get(to).north() - get(from).north());
  }

  private Nets add(Observation o) {
    double value = o.value() + noise * o.sd() * random.nextGaussian();
    observations.add(
        o.withValue(o.kind().angular() ? (value + 4 * Math.PI) % (2 * Math.PI) : value));
    return this;
  }

  public Nets directions(String station, String... targets) {
    double zero = 6 * random.nextDouble();
    Arrays.stream(targets)
        .forEach(
            t ->
                add(
                    Observation.direction(
                        at(station), at(t), sets, azimuth(station, t) - zero, 2 * SECOND)));
    sets++;
    return this;
  }

  public Nets angle(String station, String back, String fore) {
    return add(
        Observation.angle(
            at(station),
            at(back),
            at(fore),
            azimuth(station, fore) - azimuth(station, back),
            3 * SECOND));
  }

  public Nets distance(String from, String... targets) {
    Arrays.stream(targets)
        .forEach(
            to -> add(Observation.of(Kinds.DISTANCE, at(from), at(to), length(from, to), 0.003)));
    return this;
  }

  public Nets bearing(String from, String to) {
    return add(Observation.of(Kinds.AZIMUTH, at(from), at(to), azimuth(from, to), 3 * SECOND));
  }

  public Nets dh(String from, String to, double sd) {
    return add(
        Observation.of(Kinds.DH, at(from), at(to), get(to).height() - get(from).height(), sd));
  }

  public Nets slope(String from, String to) {
    return add(
        Observation.of(
            Kinds.SLOPE,
            at(from),
            at(to),
            Math.hypot(length(from, to), get(to).height() - get(from).height()),
            0.003));
  }

  public Nets zenith(String from, String to) {
    return add(
        Observation.of(
            Kinds.ZENITH,
            at(from),
            at(to),
            Math.atan2(length(from, to), get(to).height() - get(from).height()),
            3 * SECOND));
  }

  /** Angles at the inner points of a route, and the lengths of its legs that have a new end. */
  public Nets traverse(String... route) {
    for (int i = 1; i < route.length; i++) {
      if (i + 1 < route.length) {
        angle(route[i], route[i - 1], route[i + 1]);
      }
      if (get(route[i - 1]).role() != Role.FIXED || get(route[i]).role() != Role.FIXED) {
        distance(route[i - 1], route[i]);
      }
    }
    return this;
  }

  public Nets blunder(int observation, double size) {
    observations.set(
        observation,
        observations.get(observation).withValue(observations.get(observation).value() + size));
    return this;
  }

  /** With the true coordinates as start values. */
  public Network network() {
    return new Network(truth, observations);
  }

  public Network correlated(List<Correlation> links) {
    NetworkBuilder builder = NetworkBuilder.from(network());
    links.forEach(builder::correlate);
    return builder.build(truth, Earth.FLAT, List.of(), i -> null);
  }

  /** New points have no coordinates. */
  public Network blind() {
    return network()
        .withPoints(
            truth.stream()
                .map(p -> p.role() == Role.NEW ? p.at(Double.NaN, Double.NaN, Double.NaN) : p)
                .toList());
  }

  /** New points are off by up to so many metres. */
  public Network sketched(double off) {
    return network()
        .withPoints(
            truth.stream()
                .map(
                    p ->
                        p.role() == Role.NEW
                            ? p.at(
                                p.east() + off * (2 * random.nextDouble() - 1),
                                p.north() + off * (2 * random.nextDouble() - 1),
                                p.height())
                            : p)
                .toList());
  }

  /** The largest difference of a coordinate between two states, or from the truth. */
  public static double apart(State a, State b, int points) {
    return IntStream.range(0, 3 * points)
        .filter(i -> !Double.isNaN(b.get(i)))
        .mapToDouble(i -> Math.abs(a.get(i) - b.get(i)))
        .max()
        .orElseThrow();
  }

  public double error(State state) {
    return apart(state, new State(network()), truth.size());
  }
}
