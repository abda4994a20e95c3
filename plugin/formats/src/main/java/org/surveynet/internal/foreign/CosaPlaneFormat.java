package org.surveynet.internal.foreign;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.surveynet.internal.file.FileHead;
import org.surveynet.internal.file.FileNames;
import org.surveynet.internal.file.Source;
import org.surveynet.internal.network.Kind;
import org.surveynet.internal.network.Kinds;
import org.surveynet.internal.network.Point;
import org.surveynet.internal.records.ObservationRecord;
import org.surveynet.internal.records.PointRecord;
import org.surveynet.internal.records.RecordFormat;
import org.surveynet.internal.records.RecordedSd;
import org.surveynet.internal.records.RecordedValue;
import org.surveynet.internal.records.SurveyRecords;
import org.surveynet.internal.text.AngleUnit;
import org.surveynet.internal.text.Message;

/** COSA's plane file: precisions, known points, then stations with their sights. X is north. */
public final class CosaPlaneFormat implements RecordFormat {
  private static final Map<String, Kind> KINDS =
      Map.of("L", Kinds.DIRECTION, "S", Kinds.DISTANCE, "A", Kinds.AZIMUTH);

  @Override
  public List<String> endings() {
    return List.of("in2");
  }

  @Override
  public boolean recognises(FileHead head) {
    List<CosaLine> lines = CosaLine.all(head);
    return !lines.isEmpty()
        && CosaPrecisions.fits(lines.get(0))
        && lines.get(0).numbersFrom(0)
        && lines.stream().anyMatch(line -> kind(line) != null && line.numbersFrom(2));
  }

  private static @Nullable Kind kind(CosaLine line) {
    return line.size() == 3 || line.size() == 4
        ? KINDS.get(line.text(1).toUpperCase(Locale.ROOT))
        : null;
  }

  @Override
  public void read(Path file, Source source, SurveyRecords records) {
    List<CosaLine> lines = CosaLine.all(source.text(file), records::line);
    records.set("angle_unit", "dms");
    records.set("sd_combine", "rss");
    if (lines.isEmpty()) {
      return;
    }
    CosaPrecisions precisions = new CosaPrecisions(lines);
    int before = records.observations().size();
    String station = "";
    int setup = 0;
    for (CosaLine line : lines.subList(precisions.lines(), lines.size())) {
      Kind kind = kind(line);
      if (line.text(0).isEmpty()) {
        throw line.place().error("cosa.name_expected");
      } else if (line.size() == 1) {
        station = line.text(0);
        setup = records.nextSetup();
      } else if (line.size() == 3 && station.isEmpty()) {
        PointRecord point = line.known(records);
        point.setCoordinate(Point.NORTH, line.number(1));
        point.setCoordinate(Point.EAST, line.number(2));
      } else if (kind != null && !station.isEmpty()) {
        observe(line, kind, station, setup, precisions.of(line, kind), records);
      } else {
        throw line.unsupported("cosa.plane_unsupported");
      }
    }
    if (precisions.hasOwnValues()) {
      records.warn("cosa.own_precisions");
    }
    if (measuresBothWays(records.observations().subList(before, records.observations().size()))) {
      records.set("both_ways", "mean");
      source.progress().note(Message.of("cosa.both_ways", FileNames.name(file)));
    }
  }

  private static boolean measuresBothWays(List<ObservationRecord> rows) {
    Set<List<String>> sides =
        rows.stream()
            .filter(row -> row.kind.equals(Kinds.DISTANCE))
            .map(ObservationRecord::points)
            .collect(Collectors.toSet());
    return sides.stream().anyMatch(side -> sides.contains(List.of(side.get(1), side.get(0))));
  }

  private static void observe(
      CosaLine line, Kind kind, String station, int setup, RecordedSd sd, SurveyRecords records) {
    records.orLeaveOut(
        () -> {
          RecordedValue value =
              kind.angular()
                  ? line.place().angle(line.text(2), AngleUnit.DMS)
                  : new RecordedValue(line.number(2), line.text(2));
          if (!kind.angular() && value.amount() <= 0) {
            throw line.place().error("record.bad_reading", line.text(2));
          }
          ObservationRecord row = records.observe(kind, station, line.text(0), line.place());
          row.value = value;
          row.sd = sd;
          row.setup = kind.equals(Kinds.DIRECTION) ? setup : 0;
        });
  }
}
