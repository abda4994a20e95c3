package org.surveynet.internal.records;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the readings that an earlier file holds already, as when a job is downloaded twice. */
final class RepeatedDownloads {
  /** Fewer equal readings in a row can be chance. */
  private static final int LEAST = 3;

  private RepeatedDownloads() {}

  /**
   * Those of the later ones that begin a set-up, or a levelling job, just as an earlier one begins.
   */
  static List<ObservationRecord> among(
      List<ObservationRecord> later, List<ObservationRecord> earlier) {
    Map<List<List<String>>, List<ObservationRecord>> byStart = new HashMap<>();
    runs(earlier)
        .forEach(run -> byStart.merge(start(run), run, (a, b) -> a.size() < b.size() ? b : a));
    List<ObservationRecord> repeated = new ArrayList<>();
    for (List<ObservationRecord> run : runs(later)) {
      List<ObservationRecord> same = byStart.getOrDefault(start(run), List.of());
      IntStream.range(0, Math.min(run.size(), same.size()))
          .takeWhile(i -> key(run.get(i)).equals(key(same.get(i))))
          .forEach(i -> repeated.add(run.get(i)));
    }
    return repeated;
  }

  private static List<List<ObservationRecord>> runs(List<ObservationRecord> all) {
    return all.stream()
        .filter(o -> !o.value.isNone())
        .collect(
            Collectors.groupingBy(
                o -> List.of(o.line.file(), o.setup), LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .filter(run -> run.size() >= LEAST)
        .toList();
  }

  private static List<List<String>> start(List<ObservationRecord> run) {
    return run.stream().limit(LEAST).map(RepeatedDownloads::key).toList();
  }

  private static List<String> key(ObservationRecord o) {
    return List.of(o.kind.name(), o.station, o.target, o.value.spelling());
  }
}
