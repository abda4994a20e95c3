package org.surveynet.internal.fieldbook;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.surveynet.internal.geodesy.Earth;
import org.surveynet.internal.network.Kinds;
import org.surveynet.internal.network.Mounting;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.weights.Instrument;

/** Compares the lengths and height differences of the lines that were measured from both ends. */
public final class OutAndBack {
  /** The usual coefficient of refraction, and how far that of a sight may be from it. */
  private static final double REFRACTION = 0.13;

  private static final double REFRACTION_SD = 0.5;

  /** The least errors that are allowed for in centring and in a height over a mark, in metres. */
  private static final double CENTRING = 0.001;

  private static final double HEIGHT = 0.002;

  /** A horizontal length or a height difference from one end, and the means that gave it. */
  private record Leg(double value, double sd, List<Reduction.Quantity> means) {
    Sighting sighting() {
      return means.get(0).mean().first().sighting();
    }
  }

  private record Pair(Leg out, Leg back, double difference) {
    double w() {
      return Math.abs(difference) / Math.hypot(out.sd(), back.sd());
    }

    Stream<Reduction.Quantity> means() {
      return Stream.concat(out.means().stream(), back.means().stream());
    }
  }

  private final ReadingPrecision precision;
  private final ToDoubleFunction<Reduction.Quantity> allowance;
  private final List<Leg> lengths = new ArrayList<>();
  private final List<Leg> rises = new ArrayList<>();
  private final IdentityHashMap<Reduction.Quantity, Double> ofLength = new IdentityHashMap<>();
  private final IdentityHashMap<Reduction.Quantity, Double> ofRise = new IdentityHashMap<>();
  private final List<Fault> faults = new ArrayList<>();
  private final Set<Reduction.Quantity> tested = Collections.newSetFromMap(new IdentityHashMap<>());
  private final int tests;

  /**
   * Shows every line, and tests those with a known precision.
   *
   * @param allowance a further error of a mean; NaN if it is not to be tested
   */
  OutAndBack(
      FieldBook book,
      List<StationLine> lines,
      List<Reduction.Quantity> levelled,
      Instrument instrument,
      ToDoubleFunction<Reduction.Quantity> allowance) {
    this.allowance = allowance;
    precision = new ReadingPrecision(instrument);
    lines.forEach(this::add);
    levelled.forEach(q -> rises.add(new Leg(q.mean().basicValue(), sd(q), List.of(q))));
    List<Pair> lengthPairs = pairs(lengths, -1, ofLength);
    List<Pair> risePairs = pairs(rises, 1, ofRise);
    tests = lengthPairs.size() + risePairs.size();
    test(lengthPairs, "book.length_out_back", book);
    test(risePairs, "book.height_out_back", book);
  }

  private double sd(Reduction.Quantity q) {
    return Math.hypot(precision.ofRound(q.mean().first()), allowance.applyAsDouble(q));
  }

  /** The zenith angle is taken to the plumb line at mid-sight, which both ends share. */
  private void add(StationLine line) {
    Mounting stated = precision.instrument().centring();
    double centring =
        Math.hypot(
            Math.max(CENTRING, stated.instrumentCentring()),
            Math.max(CENTRING, stated.targetCentring()));
    Reduction.Quantity zenith = line.of(Kinds.ZENITH).orElse(null);
    Reduction.Quantity length = line.length().orElse(null);
    if (length == null || (zenith == null && length.mean().first().is(Kinds.SLOPE))) {
      return;
    }
    if (zenith == null) {
      lengths.add(
          new Leg(length.mean().basicValue(), Math.hypot(sd(length), centring), List.of(length)));
      return;
    }
    double slope =
        length.mean().first().is(Kinds.SLOPE)
            ? length.mean().basicValue()
            : length.mean().basicValue() / Math.sin(zenith.mean().basicValue());
    double halfArc = slope * Math.sin(zenith.mean().basicValue()) / (2 * Earth.RADIUS);
    double z = zenith.mean().basicValue() - (1 - REFRACTION) * halfArc;
    double along = Math.hypot(sd(length), centring);
    double index = Double.isNaN(zenith.faceDifference()) ? SetupSeries.INSTRUMENT_ERROR : 0;
    double across =
        slope * Math.hypot(Math.hypot(sd(zenith), index), Math.sqrt(2) * REFRACTION_SD * halfArc);
    lengths.add(
        new Leg(
            slope * Math.sin(z), Math.hypot(along, across * Math.cos(z)), List.of(length, zenith)));
    double rise = slope * Math.cos(z) + line.instrumentHeight() - line.targetHeight();
    double heights = Math.sqrt(2) * Math.max(HEIGHT, stated.heightCentring());
    if (Double.isFinite(rise)) {
      rises.add(
          new Leg(
              rise,
              Math.hypot(Math.hypot(across, along * Math.cos(z)), heights),
              List.of(zenith, length)));
    }
  }

  /** Each leg is compared with the first from the other end. */
  private static List<Pair> pairs(
      List<Leg> legs, int sign, IdentityHashMap<Reduction.Quantity, Double> shown) {
    Map<List<String>, Leg> firsts = new HashMap<>();
    List<Pair> pairs = new ArrayList<>();
    for (Leg leg : legs) {
      Sighting s = leg.sighting();
      firsts.putIfAbsent(List.of(s.station(), s.target()), leg);
      Leg out = firsts.get(List.of(s.target(), s.station()));
      if (out != null) {
        double difference = leg.value() + sign * out.value();
        shown.put(leg.means().get(0), difference);
        shown.putIfAbsent(out.means().get(0), sign * difference);
        pairs.add(new Pair(out, leg, difference));
      }
    }
    for (Leg leg : legs) {
      Sighting s = leg.sighting();
      Leg back = firsts.get(List.of(s.target(), s.station()));
      if (back != null && !shown.containsKey(leg.means().get(0))) {
        shown.put(leg.means().get(0), leg.value() + sign * back.value());
        pairs.add(new Pair(leg, back, leg.value() + sign * back.value()));
      }
    }
    return pairs.stream().filter(p -> Double.isFinite(p.w())).toList();
  }

  private void test(List<Pair> pairs, String key, FieldBook book) {
    double scale = Fault.scale(pairs.stream().mapToDouble(Pair::w).toArray());
    for (Pair pair : pairs) {
      pair.means().forEach(tested::add);
      if (pair.w() > scale * Fault.limit(Fault.OF_READING)) {
        Sighting s = pair.out().sighting();
        faults.add(
            new Fault(
                pair.means().flatMap(q -> q.readings().stream()).toList(),
                pair.w() > scale * Fault.failingLimit(tests) ? Flag.BAD_READING : Flag.DOUBTFUL,
                Message.of(
                    key,
                    Argument.point(s.station()),
                    Argument.point(s.target()),
                    Fault.lines(
                        book,
                        Stream.of(pair.out(), pair.back())
                            .map(leg -> leg.means().get(0).readings().get(0))
                            .toList()),
                    Argument.smallLength(Math.abs(pair.difference())))));
      }
    }
  }

  /** The horizontal length from this mean of a distance, minus that from the other end; or NaN. */
  public double ofLength(Reduction.Quantity distance) {
    return ofLength.getOrDefault(distance, Double.NaN);
  }

  /**
   * The sum of the height differences from both ends, for a zenith angle or a levelling; or NaN.
   */
  public double ofRise(Reduction.Quantity quantity) {
    return ofRise.getOrDefault(quantity, Double.NaN);
  }

  public boolean isTested(Reduction.Quantity quantity) {
    return tested.contains(quantity);
  }

  List<Fault> faults() {
    return faults;
  }

  /** How many lengths and height differences were tested. */
  public int tests() {
    return tests;
  }
}
