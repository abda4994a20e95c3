package org.surveynet.internal.start;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import org.surveynet.internal.network.Kind;
import org.surveynet.internal.network.Kinds;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.network.Observation;
import org.surveynet.internal.network.Parameters;
import org.surveynet.internal.network.Point;
import org.surveynet.internal.network.Role;
import org.surveynet.internal.network.Sensor;
import org.surveynet.internal.network.State;
import org.surveynet.internal.sparse.Buckets;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Progress;

/**
 * Start values for an adjustment. Given coordinates are kept where the observations agree with
 * them; missing or rough ones are computed. A point that two positions fit equally is never
 * guessed.
 */
public final class Start {
  /** A known position is loose if its standard deviation passes this share of a typical sight. */
  private static final double LOOSE = 2e-3;

  private final Network network;
  private final BitSet active;
  private final BitSet doubtful = new BitSet();
  private final BitSet moved = new BitSet();
  private final BitSet loose = new BitSet();
  private State state;
  private double[] misfit = {};

  /** Finds start values from the active observations. What cannot be found stays NaN. */
  public Start(Network given, BitSet active, Progress progress) {
    network = given.inBasicKinds();
    this.active = active;
    state = new State(network);
    BitSet inPlane = used(Kind::usesPlane);
    BitSet inHeight = used(Kind::usesHeight);
    if (!network.measured()) {
      inHeight.stream()
          .filter(this::lacksHeight)
          .forEach(p -> state.set(Parameters.coordinate(p, Point.HEIGHT), 0));
      return;
    }
    takeKnownCoordinates();
    findLoosePoints();
    if (inHeight.stream().allMatch(this::lacksHeight)) {
      inHeight.stream().limit(1).forEach(p -> state.set(Parameters.coordinate(p, Point.HEIGHT), 0));
    }
    carryHeights(inHeight);
    boolean complete = inPlane.stream().allMatch(state::hasPosition);
    misfit = misfitAt(state);
    if (!complete || !gross().isEmpty() || !loose.isEmpty()) {
      progress.phase(Message.of("phase.start"), 0.15);
      findPositions(inPlane, complete, progress);
    }
    if (carryHeights(inHeight)) {
      intersectSpheres(inHeight);
      misfit = misfitAt(state);
    }
  }

  private BitSet used(Predicate<Kind> reach) {
    BitSet points = new BitSet();
    active.stream()
        .mapToObj(network::observation)
        .filter(o -> reach.test(o.kind()))
        .forEach(
            o -> {
              points.set(o.station());
              points.set(o.target());
              points.set(o.backsight() < 0 ? o.station() : o.backsight());
            });
    return points;
  }

  private boolean lacksHeight(int point) {
    return Double.isNaN(state.height(point));
  }

  private void takeKnownCoordinates() {
    active.stream()
        .mapToObj(network::observation)
        .filter(o -> o.kind().isCoordinate())
        .forEach(
            o -> {
              int axis = o.kind().axis();
              if (network.point(o.station()).roleOf(axis) != Role.FIXED) {
                state.set(Parameters.coordinate(o.station(), axis), o.value());
              }
            });
  }

  /**
   * Known positions that are too rough for the network's size cannot carry the others, and serve as
   * a sketch.
   */
  private void findLoosePoints() {
    List<Observation> known =
        active.stream()
            .mapToObj(network::observation)
            .filter(o -> o.kind().isCoordinate() && o.kind().usesPlane())
            .toList();
    if (known.isEmpty()) {
      return;
    }
    double typical =
        active.stream()
            .mapToObj(network::observation)
            .filter(o -> o.kind().usesPlane() && !o.kind().isCoordinate())
            .mapToDouble(
                o ->
                    o.kind().sensor() == Sensor.DISTANCE
                        ? o.value()
                        : state.length(o.station(), o.target()))
            .filter(Double::isFinite)
            .average()
            .orElse(Double.NaN);
    known.stream().filter(o -> o.sd() > LOOSE * typical).forEach(o -> loose.set(o.station()));
  }

  /** Returns whether any height was missing. */
  private boolean carryHeights(BitSet inHeight) {
    boolean missing = inHeight.stream().anyMatch(this::lacksHeight);
    if (missing) {
      Heights.carry(network, active, state);
    }
    return missing;
  }

  private double[] misfitAt(State coordinates) {
    Misfit.orient(network, active, coordinates);
    return Misfit.of(network, active, coordinates);
  }

  private void findPositions(BitSet inPlane, boolean complete, Progress progress) {
    BitSet rough = new BitSet();
    gross().stream()
        .forEach(i -> Arrays.stream(network.observation(i).points()).forEach(rough::set));
    boolean mostlyGood =
        complete && loose.isEmpty() && rough.cardinality() * 10 < inPlane.cardinality();
    BitSet known = new BitSet();
    active.stream()
        .mapToObj(network::observation)
        .filter(o -> o.is(Kinds.COORDINATE.get(0)) && !loose.get(o.station()))
        .forEach(o -> known.set(o.station()));
    Positions positions =
        new Positions(
            new Sights(network, active, state),
            state,
            p ->
                known.get(p)
                    || network.point(p).role() == Role.FIXED
                    || (mostlyGood && !rough.get(p)),
            progress);
    State found = state.copy();
    positions.copyTo(found);
    inPlane.stream().filter(positions::doubtful).forEach(doubtful::set);
    double[] foundMisfit = misfitAt(found);
    if (!complete || cost(foundMisfit) < cost(misfit)) {
      rough.stream()
          .filter(
              p -> network.point(p).role() != Role.FIXED && loose.isEmpty() && farApart(p, found))
          .forEach(moved::set);
      state = found;
      misfit = foundMisfit;
    }
  }

  private boolean farApart(int point, State found) {
    return Math.hypot(
            found.east(point) - state.east(point), found.north(point) - state.north(point))
        > 1;
  }

  private static double cost(double[] misfits) {
    return Arrays.stream(misfits).map(m -> Double.isNaN(m) ? 0 : Intersection.penalty(m)).sum();
  }

  private void intersectSpheres(BitSet inHeight) {
    Buckets byPoint = network.observationsByPoint(active);
    boolean placed = true;
    while (placed) {
      placed = false;
      for (int p : inHeight.stream().filter(this::lacksHeight).toArray()) {
        placed |=
            new Spheres(
                    Arrays.stream(byPoint.of(p)).mapToObj(network::observation).toList(), state, p)
                .place();
      }
    }
  }

  /** The start values; the caller may change them. */
  public State state() {
    return state;
  }

  /** Whether the point stayed without a position because two of them fit. */
  public boolean doubtful(int point) {
    return doubtful.get(point);
  }

  /** The points whose given position was far from what the observations say. */
  public BitSet moved() {
    return (BitSet) moved.clone();
  }

  /** The observations that the start values miss by far. */
  public BitSet gross() {
    BitSet gross = new BitSet();
    for (int i = 0; i < misfit.length; i++) {
      if (misfit[i] > Misfit.GROSS) {
        gross.set(i);
      }
    }
    return gross;
  }
}
