package org.surveynet.internal.input;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.surveynet.internal.declare.Arguments;
import org.surveynet.internal.fieldbook.Flag;
import org.surveynet.internal.fieldbook.Reduction;
import org.surveynet.internal.fieldbook.Setup;
import org.surveynet.internal.job.BookVerdict;
import org.surveynet.internal.job.Survey;
import org.surveynet.internal.network.Observation;
import org.surveynet.internal.quality.Verdict;
import org.surveynet.internal.sparse.Buckets;
import org.surveynet.internal.text.Progress;
import org.surveynet.internal.weights.Instrument;

/** The readings of a total station in the observations layer, tested and meaned. */
public final class BookRows {
  private final ReadingTable table;
  private final Reduction reduction;
  private final Verdict gaps;

  /** For each reading the index of its mean; -1 if it was left out. */
  private final int[] quantityOf;

  private final Map<List<String>, Integer> sets = new HashMap<>();

  BookRows(ReadingTable table, Instrument instrument, Arguments arguments, Progress progress) {
    this.table = table;
    reduction =
        new Reduction(
            table.book(),
            Reduction.Settings.ofRounds(instrument, arguments.get(ReadingTable.REJECT)),
            progress);
    gaps = BookVerdict.review(reduction, progress);
    quantityOf = new int[table.rows().size()];
    Arrays.fill(quantityOf, -1);
    for (int q = 0; q < reduction.quantities().size(); q++) {
      for (int reading : reduction.quantities().get(q).readings()) {
        quantityOf[reading] = q;
      }
    }
  }

  /**
   * Whether a set reads two targets again, or one on another part of the circle. A table without
   * faces or rounds is not worth reducing otherwise.
   */
  static boolean repeatsDirections(List<Observation> observations, int sets, int points) {
    Buckets bySet =
        new Buckets(
            sets,
            sink ->
                IntStream.range(0, observations.size())
                    .filter(i -> observations.get(i).set() >= 0)
                    .forEach(i -> sink.put(observations.get(i).set(), i)));
    int[] last = new int[points];
    Arrays.fill(last, -1);
    for (int set = 0; set < sets; set++) {
      int repeats = 0;
      for (int i : bySet.of(set)) {
        Observation o = observations.get(i);
        int earlier = last[o.target()];
        if (earlier >= 0
            && observations.get(earlier).set() == set
            && (++repeats > 1
                || Reduction.isOtherCircle(observations.get(earlier).value(), o.value()))) {
          return true;
        }
        last[o.target()] = i;
      }
    }
    return false;
  }

  public ReadingTable table() {
    return table;
  }

  public Reduction reduction() {
    return reduction;
  }

  /** The mean that a row went into; empty if the row is an observation by itself, or left out. */
  public Optional<Reduction.Quantity> meanOf(int row) {
    int reading = table.readingOf(row);
    return reading < 0 || quantityOf[reading] < 0 || !reduction.inRounds(reading)
        ? Optional.empty()
        : Optional.of(reduction.quantities().get(quantityOf[reading]));
  }

  /** The first row of the mean that a row went into, or the row itself; -1 if it is left out. */
  int leadOf(int row) {
    int reading = table.readingOf(row);
    return reading >= 0 && quantityOf[reading] < 0
        ? -1
        : meanOf(row).map(q -> table.rows().get(Collections.min(q.readings()))).orElse(row);
  }

  /** Sound for a row that is no reading. */
  public Flag flag(int row) {
    return table.readingOf(row) < 0 ? Flag.SOUND : reduction.flag(table.readingOf(row));
  }

  /**
   * The number of the direction set that a row's set-up makes, counted in the order of asking. A
   * row that is no reading stays with those of its given set.
   */
  int setOf(int row, int given) {
    if (table.readingOf(row) < 0) {
      return sets.computeIfAbsent(List.of(String.valueOf(given)), key -> sets.size());
    }
    Setup setup = reduction.book().readings().get(table.readingOf(row)).sighting().setup();
    return sets.computeIfAbsent(List.of(setup.station(), setup.name()), key -> sets.size());
  }

  /** Whether any row was read on two faces or in rounds. */
  public boolean hasRounds() {
    return IntStream.range(0, quantityOf.length).anyMatch(reduction::inRounds);
  }

  /** What the reduction took on trust. */
  Verdict gaps() {
    return gaps;
  }

  /** A reading that was left out of its mean fails the job whatever becomes of that mean. */
  List<Survey.Failure> failures(IntUnaryOperator observationOfRow) {
    return reduction.faults().stream()
        .filter(fault -> fault.flag().fails())
        .map(
            fault ->
                new Survey.Failure(
                    fault.flag() == Flag.LEFT_OUT
                        ? List.of()
                        : fault.readings().stream()
                            .map(i -> observationOfRow.applyAsInt(table.rows().get(i)))
                            .distinct()
                            .toList(),
                    fault.what()))
        .toList();
  }
}
