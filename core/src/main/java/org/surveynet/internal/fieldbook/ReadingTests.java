package org.surveynet.internal.fieldbook;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.surveynet.internal.network.Kind;
import org.surveynet.internal.network.Kinds;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Progress;

/**
 * Tests each reading against the others of its set-up. One test covers the closing of a round, the
 * spread between rounds, and a 2C or index error that differs from the set-up's.
 */
final class ReadingTests {
  /** Lengths that differ by more, in metres, are not of the same line. */
  private static final double LENGTHS_APART = 0.5;

  /** Scatter of so many times the expected is worth a warning. */
  private static final double WIDE_SCATTER = 2;

  private final FieldBook book;
  private final boolean rejects;
  private final List<Fault> faults = new ArrayList<>();
  private final Flag[] flags;
  private final BitSet tested = new BitSet();

  /**
   * Outside rounds only directions are tested, and only if they are going to be meaned.
   *
   * @throws Refusal if so many readings are far apart that their unit must be wrong
   */
  ReadingTests(Arrangement arrangement, Reduction.Settings settings, Progress progress) {
    book = arrangement.book();
    rejects = settings.rejects();
    flags = new Flag[book.readings().size()];
    Arrays.fill(flags, Flag.SOUND);
    Map<Kind, List<Series>> byKind = new LinkedHashMap<>();
    ReadingPrecision precision = new ReadingPrecision(settings.instrument());
    int count = 0;
    for (List<Integer> setup : book.group(book.select(Reading::isSighted), Reading::setupKey)) {
      SetupSeries series = new SetupSeries(arrangement, setup, precision);
      for (List<Integer> readings : book.group(setup, Reading::kind)) {
        Reading first = book.reading(readings.get(0));
        if (arrangement.inRounds(readings.get(0))
            || (settings.meansAll() && first.is(Kinds.DIRECTION))) {
          byKind.computeIfAbsent(first.kind(), kind -> new ArrayList<>()).add(series.of(readings));
          count += readings.size();
        }
      }
    }
    double failing = Fault.failingLimit(count);
    byKind.forEach((kind, all) -> test(kind, all, failing, progress));
  }

  /** Where the book scatters more than expected, a reading is measured against that scatter. */
  private void test(Kind kind, List<Series> all, double failing, Progress progress) {
    double scale = 1;
    while (true) {
      double limit = scale * Fault.limit(Fault.OF_READING);
      List<Series.Outcome> outcomes = all.stream().map(s -> s.snoop(limit, progress)).toList();
      List<Series.Test> rest = outcomes.stream().flatMap(o -> o.rest().stream()).toList();
      double shown = Fault.scale(rest.stream().mapToDouble(Series.Test::w).toArray());
      if (shown <= 1.02 * scale) {
        List<Series.Outlier> outliers =
            outcomes.stream().flatMap(o -> o.outliers().stream()).toList();
        rest.forEach(test -> tested.set(test.reading()));
        refuseWrongUnit(kind, outliers, rest.size());
        for (Series.Outlier outlier : outliers) {
          record(kind, outlier, outlier.w() > scale * failing);
        }
        if (scale > WIDE_SCATTER) {
          progress.warn(
              Message.of(
                  "book.wide_scatter",
                  kind.label(),
                  Argument.number(scale, 1),
                  kind.sensor().option()));
        }
        return;
      }
      scale = shown;
    }
  }

  private static boolean isGross(Kind kind, Series.Test test) {
    return Math.abs(test.error()) > (kind.angular() ? Residual.APART : LENGTHS_APART);
  }

  private void refuseWrongUnit(Kind kind, List<Series.Outlier> outliers, int sound) {
    List<Series.Test> gross =
        outliers.stream().flatMap(o -> o.taken().stream()).filter(t -> isGross(kind, t)).toList();
    if (kind.angular() && gross.size() > sound) {
      throw Residual.apart(book.reading(gross.get(0).reading()), gross.get(0).error());
    }
  }

  private void record(Kind kind, Series.Outlier outlier, boolean fails) {
    Flag flag =
        !fails ? Flag.DOUBTFUL : rejects && outlier.isLocated() ? Flag.REJECTED : Flag.BAD_READING;
    for (int i : outlier.suspects()) {
      flags[i] = flags[i].or(flag);
      tested.set(i);
    }
    for (Series.Test test : outlier.taken()) {
      if (flag != Flag.REJECTED && isGross(kind, test)) {
        flags[test.reading()] = Flag.LEFT_OUT;
      }
    }
    List<Integer> suspects = List.copyOf(outlier.suspects());
    faults.add(
        new Fault(
            suspects,
            suspects.stream().map(i -> flags[i]).reduce(flag, Flag::or),
            Message.of(
                outlier.isLocated() ? "book.reading_off" : "book.readings_differ",
                kind.label(),
                Argument.point(book.reading(suspects.get(0)).sighting().station()),
                Argument.or(
                    suspects.stream()
                        .map(i -> book.reading(i).sighting().target())
                        .distinct()
                        .map(Argument::point)
                        .toList()),
                Fault.lines(book, suspects),
                Fault.size(kind, outlier.error()))));
  }

  List<Fault> faults() {
    return faults;
  }

  Flag flag(int reading) {
    return flags[reading];
  }

  boolean isInMean(int reading) {
    return flags[reading] != Flag.LEFT_OUT && flags[reading] != Flag.REJECTED;
  }

  boolean isTested(int reading) {
    return tested.get(reading);
  }
}
