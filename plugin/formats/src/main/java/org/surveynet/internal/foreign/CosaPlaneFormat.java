package org.surveynet.internal.foreign;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.surveynet.internal.file.FileHead;
import org.surveynet.internal.file.Source;
import org.surveynet.internal.network.Kinds;
import org.surveynet.internal.network.Point;
import org.surveynet.internal.records.ObservationRecord;
import org.surveynet.internal.records.PointRecord;
import org.surveynet.internal.records.RecordFormat;
import org.surveynet.internal.records.RecordedSd;
import org.surveynet.internal.records.RecordedValue;
import org.surveynet.internal.records.SurveyRecords;
import org.surveynet.internal.text.AngleUnit;

/** COSA's plane file: precisions, known points, then stations with their sights. X is north. */
public final class CosaPlaneFormat implements RecordFormat {
  @Override
  public List<String> endings() {
    return List.of("in2");
  }

  @Override
  public boolean recognises(FileHead head) {
    List<CosaLine> lines = CosaLine.all(head);
    return !lines.isEmpty()
        && isPrecision(lines.get(0))
        && lines.get(0).numbersFrom(0)
        && lines.stream()
            .anyMatch(
                line ->
                    line.size() >= 3 && line.text(1).matches("(?i)[LS]") && line.numbersFrom(2));
  }

  private static boolean isPrecision(CosaLine line) {
    return line.size() == 3 || line.size() == 4;
  }

  @Override
  public void read(Path file, Source source, SurveyRecords records) {
    List<CosaLine> lines = CosaLine.all(source.text(file), records::line);
    records.set("angle_unit", "dms");
    if (lines.isEmpty()) {
      return;
    }
    double[] precision = precision(lines.get(0));
    String station = "";
    int setup = 0;
    for (CosaLine line : lines.subList(1, lines.size())) {
      if (line.text(0).isEmpty()) {
        throw line.place().error("cosa.name_expected");
      } else if (line.size() == 1) {
        station = line.text(0);
        setup++;
      } else if (line.size() == 3 && station.isEmpty()) {
        PointRecord point = line.known(records);
        point.setCoordinate(Point.NORTH, line.number(1));
        point.setCoordinate(Point.EAST, line.number(2));
      } else if (line.size() == 3 && line.text(1).equalsIgnoreCase("L")) {
        ObservationRecord direction =
            records.observe(Kinds.DIRECTION, station, line.text(0), line.place());
        direction.value = line.place().angle(line.text(2), AngleUnit.DMS);
        direction.sd = RecordedSd.of(precision[0], RecordedSd.Unit.ARCSECOND);
        direction.setup = setup;
      } else if (line.size() == 3 && line.text(1).equalsIgnoreCase("S") && line.number(2) > 0) {
        ObservationRecord distance =
            records.observe(Kinds.DISTANCE, station, line.text(0), line.place());
        distance.value = new RecordedValue(line.number(2), line.text(2));
        distance.sd = RecordedSd.ofDistance(precision[1], precision[2]);
      } else {
        throw line.unsupported("cosa.plane_unsupported");
      }
    }
  }

  /** Of a direction in arcseconds, and of a distance in millimetres and ppm. */
  private static double[] precision(CosaLine first) {
    if (!isPrecision(first)) {
      throw first.place().error("cosa.name_expected");
    }
    return IntStream.range(0, first.size()).mapToDouble(first::number).toArray();
  }
}
