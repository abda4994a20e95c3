package org.surveynet.internal.foreign;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.surveynet.internal.geodesy.Angles;
import org.surveynet.internal.network.Kinds;
import org.surveynet.internal.network.Point;
import org.surveynet.internal.records.ObservationRecord;
import org.surveynet.internal.records.RecordedValue;
import org.surveynet.internal.records.SurveyRecords;
import org.surveynet.internal.text.AngleUnit;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Progress;

/**
 * Marks that have no position, only a fixed bearing from one station. They cannot be adjusted, so
 * each angle at that station from or to such a mark becomes the azimuth of its other leg.
 */
final class StarNetAzimuthMarks {
  private final SurveyRecords records;
  private final StarNetWeights weights;
  private final Progress progress;
  private final Map<String, List<ObservationRecord>> byPoint = new LinkedHashMap<>();

  StarNetAzimuthMarks(StarNetJob job, StarNetWeights weights) {
    this.weights = weights;
    records = job.records;
    progress = job.source.progress();
    weights.rows().stream()
        .filter(row -> row.enabled)
        .forEach(
            row ->
                row.points()
                    .forEach(id -> byPoint.computeIfAbsent(id, key -> new ArrayList<>()).add(row)));
  }

  void replace() {
    List<String> marks = new ArrayList<>();
    byPoint.forEach(
        (id, rows) -> {
          List<ObservationRecord> others =
              rows.stream().filter(row -> !row.kind.equals(Kinds.ANGLE)).toList();
          if (others.size() == 1 && isMark(id, others.get(0), rows)) {
            replace(id, others.get(0), rows);
            marks.add(id);
          }
        });
    if (!marks.isEmpty()) {
      progress.note(
          Message.of("starnet.azimuth_marks", records.line(1).file(), Argument.points(marks)));
    }
  }

  private boolean isMark(String id, ObservationRecord bearing, List<ObservationRecord> rows) {
    String station = bearing.target.equals(id) ? bearing.station : bearing.target;
    return rows.size() > 1
        && bearing.kind.equals(Kinds.AZIMUTH)
        && HeldValues.sd(Kinds.AZIMUTH).equals(bearing.sd)
        && !records.point(id, bearing.line).has(Point.EAST)
        && rows.stream()
            .allMatch(
                row ->
                    row.enabled
                        && !row.value.isNone()
                        && (row.equals(bearing) || row.station.equals(station)));
  }

  private void replace(String mark, ObservationRecord bearing, List<ObservationRecord> rows) {
    double toMark = bearing.value.amount() + (bearing.target.equals(mark) ? 0 : Math.PI);
    for (ObservationRecord row : rows) {
      row.enabled = false;
      if (row.kind.equals(Kinds.ANGLE)) {
        boolean fromMark = row.backsight.equals(mark);
        ObservationRecord azimuth =
            records.observe(
                Kinds.AZIMUTH, row.station, fromMark ? row.target : row.backsight, row.line);
        azimuth.value =
            RecordedValue.angle(
                Angles.positive(toMark + (fromMark ? 1 : -1) * row.value.amount()), AngleUnit.DEG);
        weights.weighAs(azimuth, row);
      }
    }
  }
}
