package org.surveynet.internal.records;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Progress;
import org.surveynet.internal.text.Refusal;

/** What the files before one have stated, so that it cannot overrule them unseen. */
final class EarlierFiles {

  private final Map<String, double[]> coordinates = new HashMap<>();
  private final Map<String, String> settings;

  EarlierFiles(Collection<PointRecord> points, Map<String, String> settings) {
    points.forEach(
        p -> coordinates.put(p.id, IntStream.range(0, 3).mapToDouble(p::coordinate).toArray()));
    this.settings = new TreeMap<>(settings);
  }

  /** The unit of angles only says how they are shown, so the first file's stays. */
  void compare(
      Map<String, PointRecord> points, Map<String, String> now, String file, Progress progress) {
    settings.forEach(
        (key, value) -> {
          String other = now.put(key, value);
          if (!value.equals(other) && !key.equals("angle_unit")) {
            throw Refusal.of(
                Problem.AMBIGUOUS,
                "record.settings_differ",
                file,
                Argument.option(key),
                String.valueOf(other),
                value);
          }
        });
    List<String> moved = points.values().stream().filter(this::moved).map(p -> p.id).toList();
    if (!moved.isEmpty()) {
      progress.warn(Message.of("record.points_differ", file, Argument.points(moved)));
    }
  }

  private boolean moved(PointRecord point) {
    double[] before = coordinates.get(point.id);
    return before != null
        && IntStream.range(0, 3)
            .anyMatch(
                axis -> Math.abs(point.coordinate(axis) - before[axis]) > InstrumentPoints.SAME);
  }
}
