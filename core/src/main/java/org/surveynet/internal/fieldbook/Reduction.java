package org.surveynet.internal.fieldbook;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.surveynet.internal.geodesy.Angles;
import org.surveynet.internal.network.Kinds;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Progress;
import org.surveynet.internal.weights.Instrument;

/** A field book, tested and reduced to one observation for each quantity of each set-up. */
public final class Reduction {
  /**
   * How to reduce.
   *
   * @param instrument tells how well the readings should agree
   * @param meansAll whether to mean also what is repeated outside rounds, which an adjustment takes
   *     as observations of their own
   * @param rejects whether to leave out a bad reading that the others single out
   */
  public record Settings(
      Instrument instrument,
      boolean meansAll,
      boolean rejects,
      Repetition.Errors repetition,
      TapedBaseline.Conditions tape) {
    /** For the readings of a total station, on their way into an adjustment. */
    public static Settings ofRounds(Instrument instrument, boolean rejects) {
      return new Settings(
          instrument,
          false,
          rejects,
          new Repetition.Errors(Double.NaN, Double.NaN),
          new TapedBaseline.Conditions(0, 0, 0));
    }
  }

  /**
   * A mean, and how its readings agree; NaN where they are too few.
   *
   * @param readings the indices of those in the mean
   * @param faceDifference the mean of face 1 minus face 2: 2C, or twice the index error
   * @param spread the largest round of a direction minus the smallest; of other kinds, the readings
   * @param closing the largest change of a direction within a half round
   */
  public record Quantity(
      ReducedObservation mean,
      List<Integer> readings,
      double faceDifference,
      double spread,
      double closing) {}

  private final Arrangement arrangement;
  private final FieldBook book;
  private final ReadingTests tests;
  private final List<Quantity> quantities = new ArrayList<>();
  private final Residual[] residuals;
  private final Flag[] flags;
  private final IdentityHashMap<Quantity, Flag> worst = new IdentityHashMap<>();
  private final List<StationLine> lines;
  private final OutAndBack outAndBack;

  /**
   * Reduces each quantity of a book as its basic kind, and gives it back as its own.
   *
   * @throws Refusal where readings of one quantity cannot be of the same angle
   */
  public Reduction(FieldBook given, Settings settings, Progress progress) {
    arrangement = new Arrangement(given);
    book = arrangement.book();
    tests = new ReadingTests(arrangement, settings, progress);
    residuals = new Residual[book.readings().size()];
    Arrays.fill(residuals, Residual.NONE);
    for (List<Integer> readings : book.quantities()) {
      progress.checkpoint();
      if (settings.meansAll() || arrangement.inRounds(readings.get(0))) {
        reduce(readings.stream().filter(tests::isInMean).toList(), settings, progress);
      } else {
        readings.forEach(
            i ->
                add(
                    RepeatedReadings.of(List.of(book.reading(i))).observations().get(0),
                    List.of(i)));
      }
    }
    lines = StationLine.of(quantities);
    outAndBack =
        new OutAndBack(
            book,
            lines,
            quantities.stream().filter(q -> q.mean().first().is(Kinds.DH)).toList(),
            settings.instrument(),
            this::allowance);
    flags =
        IntStream.range(0, residuals.length)
            .mapToObj(i -> tests.flag(i).or(residuals[i].doubtful() ? Flag.DOUBTFUL : Flag.SOUND))
            .toArray(Flag[]::new);
    flagMeans();
    arrangement.announce(progress);
    arrangement.assumptions().forEach(progress::warn);
    warnOfLoneZeniths(progress);
  }

  private void reduce(List<Integer> kept, Settings settings, Progress progress) {
    Reading first = book.reading(kept.get(0));
    List<Integer> indices =
        !first.is(Kinds.DIRECTION)
            ? kept
            : Rounds.connected(
                    kept.stream()
                        .collect(
                            Collectors.groupingBy(
                                arrangement::round, TreeMap::new, Collectors.toList()))
                        .values(),
                    i -> book.reading(i).sighting().target())
                .stream()
                .flatMap(List::stream)
                .flatMap(List::stream)
                .toList();
    List<Reading> readings = indices.stream().map(book::reading).toList();
    Means means;
    if (first.technique() instanceof Technique.Taped) {
      means = TapedBaseline.reduce(readings, settings.tape());
    } else if (first.technique() instanceof Technique.Repeated) {
      means = RepeatedReadings.ofRepetitions(readings, settings.repetition(), progress);
    } else if (first.is(Kinds.DIRECTION)) {
      means = DirectionSet.reduce(arrangement, indices);
    } else if (first.is(Kinds.AZIMUTH)) {
      means =
          RepeatedReadings.ofAzimuths(
              readings,
              indices.stream().mapToDouble(arrangement::onFaceOne).toArray(),
              indices.stream().mapToInt(arrangement::face).toArray());
    } else {
      means =
          first.is(Kinds.ZENITH)
              ? RepeatedReadings.ofZeniths(readings)
              : RepeatedReadings.of(readings);
    }
    boolean inRounds = arrangement.inRounds(indices.get(0)) || first.is(Kinds.DIRECTION);
    for (int k = 0; k < indices.size(); k++) {
      Residual residual = means.residuals().get(k);
      residuals[indices.get(k)] =
          inRounds ? new Residual(residual.value(), residual.faceDifference(), false) : residual;
    }
    Iterator<ReducedObservation> each = means.observations().iterator();
    for (List<Integer> own :
        first.is(Kinds.DIRECTION)
            ? book.group(indices, r -> r.sighting().target())
            : List.of(indices)) {
      add(inRounds ? each.next().ofRounds(rounds(own), statedSd(own)) : each.next(), own);
    }
  }

  /** A bad reading is named already, and must not fail out against back as well. */
  private double allowance(Quantity quantity) {
    if (quantity.mean().first().isSighted() && !arrangement.inRounds(quantity.readings().get(0))) {
      return Double.NaN;
    }
    return quantity.readings().stream().anyMatch(i -> tests.flag(i).fails())
        ? quantity.spread()
        : 0;
  }

  /**
   * Where both faces were read, each makes half a round. A closing reading or a check shot adds
   * nothing to its round.
   */
  private double rounds(List<Integer> own) {
    long halves =
        own.stream()
            .map(
                i ->
                    List.of(
                        arrangement.round(i) > 0 ? arrangement.round(i) : -1 - i,
                        arrangement.face(i)))
            .distinct()
            .count();
    return own.stream().map(arrangement::face).distinct().count() == 2 ? halves / 2.0 : halves;
  }

  /** The quadratic mean of the standard deviations that the readings state; NaN if none does. */
  private double statedSd(List<Integer> own) {
    return Math.sqrt(
        own.stream()
            .map(book::reading)
            .filter(Reading::hasOwnSd)
            .mapToDouble(r -> Math.pow(r.weight().sd(), 2))
            .average()
            .orElse(Double.NaN));
  }

  private void add(ReducedObservation mean, List<Integer> own) {
    boolean direction = mean.first().is(Kinds.DIRECTION);
    double[] apart = own.stream().mapToDouble(i -> residuals[i].value()).toArray();
    boolean several =
        direction
            ? mean.count() > 1
            : own.size() > (Double.isNaN(residuals[own.get(0)].faceDifference()) ? 1 : 2);
    quantities.add(
        new Quantity(
            mean,
            own,
            own.stream()
                .mapToDouble(i -> residuals[i].faceDifference())
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN),
            several
                ? Arrays.stream(apart).max().orElseThrow()
                    - Arrays.stream(apart).min().orElseThrow()
                : Double.NaN,
            direction ? closing(own) : Double.NaN));
  }

  private double closing(List<Integer> own) {
    return own.stream()
        .collect(
            Collectors.groupingBy(
                i -> List.of(arrangement.round(i), arrangement.face(i)),
                LinkedHashMap::new,
                Collectors.toList()))
        .values()
        .stream()
        .filter(half -> half.size() > 1)
        .map(
            half ->
                Angles.wrap(
                    arrangement.onFaceOne(half.get(half.size() - 1))
                        - arrangement.onFaceOne(half.get(0))))
        .max(Comparator.comparingDouble(Math::abs))
        .orElse(Double.NaN);
  }

  /**
   * A mean bears the worst flag of its readings, of those left out of it, and of out against back.
   */
  private void flagMeans() {
    Function<Integer, Object> key =
        i -> List.of(FieldBook.quantity(book.reading(i)), book.reading(i).sighting().target());
    Map<Object, Flag> byKey = new HashMap<>();
    IntStream.range(0, flags.length)
        .filter(i -> flags[i] != Flag.SOUND)
        .forEach(
            i ->
                byKey.merge(
                    key.apply(i), flags[i].fails() ? Flag.BAD_READING : flags[i], Flag::or));
    outAndBack
        .faults()
        .forEach(
            fault ->
                fault.readings().forEach(i -> byKey.merge(key.apply(i), fault.flag(), Flag::or)));
    quantities.forEach(
        q -> worst.put(q, byKey.getOrDefault(key.apply(q.readings().get(0)), Flag.SOUND)));
  }

  /** A direction on face 2 alone has its own warning. */
  private void warnOfLoneZeniths(Progress progress) {
    List<Message> places =
        lines.stream()
            .filter(
                line ->
                    !line.of(Kinds.DIRECTION)
                        .or(() -> line.of(Kinds.AZIMUTH))
                        .map(this::isOnFaceTwoAlone)
                        .orElse(false))
            .flatMap(line -> line.of(Kinds.ZENITH).stream())
            .filter(
                zenith -> isOnFaceTwoAlone(zenith) && zenith.mean().first().sighting().face() != 1)
            .map(zenith -> zenith.mean().first().line().place())
            .toList();
    if (!places.isEmpty()) {
      progress.warn(Message.of("faces.alone", Argument.list(places)));
    }
  }

  /**
   * Whether two directions to one target differ as only another face or a moved circle explains.
   */
  public static boolean isOtherCircle(double direction, double other) {
    return Math.abs(Angles.wrap(direction - other)) > CirclePositions.MOVED;
  }

  private boolean isOnFaceTwoAlone(Quantity quantity) {
    return quantity.readings().stream().allMatch(i -> arrangement.face(i) == 2);
  }

  /** With the set-ups that were recognised. */
  public FieldBook book() {
    return book;
  }

  public List<Quantity> quantities() {
    return quantities;
  }

  public List<StationLine> stationLines() {
    return lines;
  }

  public OutAndBack outAndBack() {
    return outAndBack;
  }

  public List<Fault> faults() {
    return Stream.concat(tests.faults().stream(), outAndBack.faults().stream()).toList();
  }

  public Residual residual(int reading) {
    return residuals[reading];
  }

  public Flag flag(int reading) {
    return flags[reading];
  }

  public Flag flag(Quantity quantity) {
    return requireNonNull(worst.get(quantity));
  }

  /** Whether other readings check this one. */
  public boolean isTested(int reading) {
    return tests.isTested(reading);
  }

  /** Counted from 1 in its set-up; 0 where it belongs to none. */
  public int round(int reading) {
    return arrangement.round(reading);
  }

  /** Whether it was read on two faces or in rounds, or stands in a book that was. */
  public boolean inRounds(int reading) {
    return arrangement.inRounds(reading);
  }

  /** Whether nothing told on which side of the circle some target lies. */
  public boolean assumesFaces() {
    return arrangement.assumptions().stream()
        .anyMatch(m -> Set.of("reduce.first_as_face_one", "book.second_assumed").contains(m.key()));
  }
}
