package org.surveynet.internal.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.surveynet.internal.geodesy.Angles;
import org.surveynet.internal.geodesy.Earth;
import org.surveynet.internal.sparse.Buckets;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Message;

/** A control network, planned or measured. */
public final class Network {
  private final List<Point> points;
  private final List<Observation> observations;
  private final Covariance covariance;
  private final Set<Kind> kinds = new LinkedHashSet<>();
  private final List<Side> askedSides;
  private final Earth earth;
  private final IntFunction<@Nullable Message> origin;
  private final Parameters parameters;
  private final boolean measured;

  /** A network on a flat earth with independent observations. */
  public Network(List<Point> points, List<Observation> observations) {
    this(
        points,
        observations,
        new Covariance(observations, new BitSet(), List.of()),
        List.of(),
        Earth.FLAT,
        i -> null);
  }

  Network(
      List<Point> points,
      List<Observation> observations,
      Covariance covariance,
      List<Side> askedSides,
      Earth earth,
      IntFunction<@Nullable Message> origin) {
    this.points = List.copyOf(points);
    this.observations = List.copyOf(observations);
    this.covariance = covariance;
    this.askedSides = List.copyOf(askedSides);
    this.earth = earth;
    this.origin = origin;
    int highest = -1;
    boolean valued = true;
    for (Observation o : observations) {
      highest = Math.max(highest, o.set());
      kinds.add(o.kind());
      valued &= !Double.isNaN(o.value());
    }
    parameters =
        new Parameters(
            points.size(),
            highest + 1,
            kinds.stream().flatMap(kind -> kind.sharedParameters().stream()).distinct().toList());
    measured = valued;
  }

  public List<Point> points() {
    return points;
  }

  public Point point(int index) {
    return points.get(index);
  }

  public String id(int point) {
    return points.get(point).id();
  }

  public List<Observation> observations() {
    return observations;
  }

  public Observation observation(int index) {
    return observations.get(index);
  }

  /** The kinds of its observations, in the order they first come. */
  public Set<Kind> kinds() {
    return Collections.unmodifiableSet(kinds);
  }

  public Covariance covariance() {
    return covariance;
  }

  public Collection<Correlation> correlations() {
    return covariance.correlations();
  }

  public List<Side> askedSides() {
    return askedSides;
  }

  public Earth earth() {
    return earth;
  }

  /** The number of direction sets. */
  public int sets() {
    return parameters.sets();
  }

  public Parameters parameters() {
    return parameters;
  }

  /** The value that a coordinate was given; may be NaN. */
  public double given(int coordinate) {
    return point(Parameters.point(coordinate)).coordinate(Parameters.axis(coordinate));
  }

  public Role role(int coordinate) {
    return point(Parameters.point(coordinate)).roleOf(Parameters.axis(coordinate));
  }

  /** Whether the observations have values, unlike those of a plan. */
  public boolean measured() {
    return measured;
  }

  public Network withPoints(List<Point> replacement) {
    return new Network(replacement, observations, covariance, askedSides, earth, origin);
  }

  public Network withEarth(Earth replacement) {
    return new Network(points, observations, covariance, askedSides, replacement, origin);
  }

  /** The same network with each observation changed, given its index. */
  public Network withEachObservation(IntFunction<Observation> change) {
    return with(IntStream.range(0, observations.size()).mapToObj(change).toList(), correlations());
  }

  private Network with(List<Observation> changed, Collection<Correlation> links) {
    List<Observation> all = List.copyOf(changed);
    return new Network(points, all, covariance.with(all, links), askedSides, earth, origin);
  }

  /** The same network as a plan. */
  public Network withoutValues() {
    return withEachObservation(i -> observation(i).withValue(Double.NaN));
  }

  public Network withAskedSides(List<Side> replacement) {
    return new Network(points, observations, covariance, replacement, earth, origin);
  }

  /** The same network with each observation restated in its {@link Kind#basic basic kind}. */
  public Network inBasicKinds() {
    if (kinds.stream().allMatch(kind -> kind.basic().equals(kind))) {
      return this;
    }
    IntToDoubleFunction sign =
        i ->
            Math.signum(
                Angles.wrap(observation(i).kind().toBasic(1) - observation(i).kind().toBasic(0)));
    return with(
        observations.stream().map(o -> o.as(o.kind().basic())).toList(),
        correlations().stream()
            .map(
                c ->
                    new Correlation(
                        c.first(),
                        c.second(),
                        c.coefficient()
                            * sign.applyAsDouble(c.first())
                            * sign.applyAsDouble(c.second())))
            .toList());
  }

  /** The same network with its centring errors, at these coordinates, within its covariance. */
  public Network withCentringIncluded(State state) {
    List<Correlation> links = new ArrayList<>();
    correlations()
        .forEach(
            c ->
                links.add(
                    new Correlation(
                        c.first(),
                        c.second(),
                        covariance.correlation(c.first(), c.second(), state))));
    IntStream.range(0, observations.size())
        .forEach(
            b ->
                IntStream.range(covariance.groupStart(b), b)
                    .forEach(
                        a ->
                            links.add(new Correlation(a, b, covariance.correlation(a, b, state)))));
    return with(
        observations.stream()
            .map(o -> o.withSd(o.wholeSd(state)).withMounting(o.mounting().withoutErrors()))
            .toList(),
        links);
  }

  /** The same points and asked sides with other, independent observations. */
  public Network withObservations(List<Observation> replacement) {
    return new Network(points, replacement).withEarth(earth).withAskedSides(askedSides);
  }

  /**
   * The asked sides, then every other pair that a plane observation joins, in the order they come.
   */
  public List<Side> sides() {
    List<Side> all = new ArrayList<>(askedSides);
    for (Observation o : observations) {
      if (o.kind().usesPlane() && !o.kind().isCoordinate()) {
        if (o.backsight() >= 0) {
          all.add(new Side(o.station(), o.backsight()));
        }
        all.add(new Side(o.station(), o.target()));
      }
    }
    Buckets byLowerEnd =
        new Buckets(
            points.size(),
            sink -> {
              for (int s = 0; s < all.size(); s++) {
                sink.put(Math.min(all.get(s).from(), all.get(s).to()), s);
              }
            });
    BitSet first = new BitSet();
    int[] seenFrom = new int[points.size()];
    for (int p = 0; p < seenFrom.length; p++) {
      for (int s : byLowerEnd.of(p)) {
        if (seenFrom[all.get(s).other(p)] != p + 1) {
          seenFrom[all.get(s).other(p)] = p + 1;
          first.set(s);
        }
      }
    }
    return first.stream().mapToObj(all::get).toList();
  }

  /** The indices of the observations at each point. */
  public Buckets observationsByPoint(BitSet among) {
    return new Buckets(
        points.size(),
        sink -> {
          for (int i = among.nextSetBit(0); i >= 0; i = among.nextSetBit(i + 1)) {
            for (int p : observation(i).points()) {
              sink.put(p, i);
            }
          }
        });
  }

  /** A set of all the observations' indices. */
  public BitSet allObservations() {
    BitSet all = new BitSet();
    all.set(0, observations.size());
    return all;
  }

  /** An observation in words, such as "distance A-P". An angle reads backsight-station-target. */
  public Message name(int index) {
    Observation o = observation(index);
    return Message.of("observation", o.kind().label(), route(o.route()));
  }

  /** Points one after another, such as "A-B-C". */
  public Argument route(int... route) {
    return new Argument.Listing(
        Arrays.stream(route).mapToObj(p -> Argument.point(id(p))).toList(),
        "join.route",
        Integer.MAX_VALUE);
  }

  /** Where an observation came from, such as its file and row. */
  public @Nullable Message origin(int index) {
    return origin.apply(index);
  }

  /** The name of an observation with where it came from. */
  public Message describe(int index) {
    Message where = origin.apply(index);
    return where == null ? name(index) : Message.of("observation.at", name(index), where);
  }
}
