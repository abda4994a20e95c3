package org.surveynet.internal.fieldbook;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.surveynet.internal.geodesy.Angles;
import org.surveynet.internal.network.Kinds;
import org.surveynet.internal.network.Sensor;

/** Makes the series of one set-up: one for each kind of its readings. */
final class SetupSeries {
  /** The collimation, tilting-axis and index errors that an instrument may have. */
  static final double INSTRUMENT_ERROR = 15 * Angles.ARCSECOND;

  /** The orientation of a round is as good as free. */
  private static final double ANY_ORIENTATION = 10;

  private final Arrangement arrangement;
  private final FieldBook book;
  private final ReadingPrecision precision;
  private final Map<String, Double> sights = new HashMap<>();
  private final Map<String, Double> zeniths = new HashMap<>();

  SetupSeries(Arrangement arrangement, List<Integer> setup, ReadingPrecision precision) {
    this.arrangement = arrangement;
    this.precision = precision;
    book = arrangement.book();
    for (int i : setup) {
      if (book.reading(i).kind().sensor() == Sensor.DISTANCE) {
        sights.put(target(i), arrangement.onFaceOne(i));
      } else if (book.reading(i).is(Kinds.ZENITH)) {
        zeniths.put(target(i), arrangement.onFaceOne(i));
      }
    }
  }

  private String target(int reading) {
    return book.reading(reading).sighting().target();
  }

  /** Of the set-up's readings of one kind; those of a quantity that was read once are left out. */
  Series of(List<Integer> readings) {
    Reading first = book.reading(readings.get(0));
    boolean directions = first.is(Kinds.DIRECTION);
    List<List<Integer>> quantities =
        book
            .group(readings, r -> directions ? r.sighting().target() : FieldBook.quantity(r))
            .stream()
            .filter(same -> same.size() > 1)
            .toList();
    Map<Integer, Double> zeros = directions ? roughZeros(quantities) : Map.of();
    List<Integer> rounds = zeros.keySet().stream().sorted().skip(1).toList();
    int errors = !first.kind().angular() ? 0 : first.is(Kinds.ZENITH) ? 1 : 2;
    List<Series.Member> members = new ArrayList<>();
    for (List<Integer> same : quantities) {
      double[] values =
          same.stream()
              .mapToDouble(
                  i -> arrangement.onFaceOne(i) - zeros.getOrDefault(arrangement.round(i), 0.0))
              .toArray();
      double rough = first.kind().angular() ? Angles.median(values) : values[0];
      for (int k = 0; k < values.length; k++) {
        int i = same.get(k);
        double[] terms = Arrays.copyOf(faceTerms(i, errors), errors + rounds.size());
        int round = rounds.indexOf(arrangement.round(i));
        if (round >= 0) {
          terms[errors + round] = 1;
        }
        double offset = first.kind().angular() ? Angles.wrap(values[k] - rough) : values[k] - rough;
        members.add(
            new Series.Member(
                i,
                same.get(0),
                offset,
                precision.ofReading(book.reading(i), sights.getOrDefault(target(i), Double.NaN)),
                terms));
      }
    }
    return new Series(
        members,
        IntStream.range(0, errors + rounds.size())
            .mapToDouble(k -> k < errors ? INSTRUMENT_ERROR : ANY_ORIENTATION)
            .toArray());
  }

  /**
   * The index error i changes a zenith angle by ±i. The collimation error c and the tilt t of the
   * horizontal axis change a direction by ±(c / sin z + t cot z).
   */
  private double[] faceTerms(int reading, int errors) {
    double sign = arrangement.face(reading) == 1 ? 1 : -1;
    double zenith = zeniths.getOrDefault(target(reading), Math.PI / 2);
    double sin = Math.max(0.05, Math.sin(zenith));
    return errors == 2
        ? new double[] {sign / sin, sign * Math.cos(zenith) / sin}
        : errors == 1 ? new double[] {sign} : new double[0];
  }

  /** The orientation of each round, by medians, so that no gross reading spoils it. */
  private Map<Integer, Double> roughZeros(List<List<Integer>> targets) {
    Map<Integer, List<Integer>> rounds =
        targets.stream()
            .flatMap(List::stream)
            .collect(Collectors.groupingBy(arrangement::round, TreeMap::new, Collectors.toList()));
    Map<Integer, Double> zeros = new HashMap<>();
    Map<String, Double> directions = new HashMap<>();
    for (List<Integer> round :
        Rounds.connected(rounds.values(), this::target).stream().flatMap(List::stream).toList()) {
      double[] gaps =
          round.stream()
              .filter(i -> directions.containsKey(target(i)))
              .mapToDouble(i -> arrangement.onFaceOne(i) - directions.getOrDefault(target(i), 0.0))
              .toArray();
      double zero = gaps.length == 0 ? 0 : Angles.median(gaps);
      zeros.put(arrangement.round(round.get(0)), zero);
      for (List<Integer> same : book.group(round, r -> r.sighting().target())) {
        directions.putIfAbsent(
            target(same.get(0)),
            Angles.median(same.stream().mapToDouble(arrangement::onFaceOne).toArray()) - zero);
      }
    }
    return zeros;
  }
}
