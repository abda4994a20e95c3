package org.surveynet.internal.foreign;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.surveynet.internal.file.FileHead;
import org.surveynet.internal.file.Source;
import org.surveynet.internal.network.Kinds;
import org.surveynet.internal.network.Point;
import org.surveynet.internal.records.ObservationRecord;
import org.surveynet.internal.records.RecordFormat;
import org.surveynet.internal.records.RecordedValue;
import org.surveynet.internal.records.SurveyRecords;

/** COSA's levelling file: known heights, then sections. */
public final class CosaLevellingFormat implements RecordFormat {
  @Override
  public List<String> endings() {
    return List.of("in1");
  }

  /** A list of coordinates looks like sections too, but has no known height before them. */
  @Override
  public boolean recognises(FileHead head) {
    List<CosaLine> lines = CosaLine.all(head);
    Predicate<CosaLine> height = line -> line.size() == 2 && line.numbersFrom(1);
    List<CosaLine> sections = lines.stream().dropWhile(height).toList();
    Set<String> known =
        lines.stream().takeWhile(height).map(line -> line.text(0)).collect(Collectors.toSet());
    List<CosaLine> sound =
        sections.stream().filter(line -> line.size() >= 4 && line.numbersFrom(2)).toList();
    return 2 * sound.size() > sections.size()
        && sound.stream()
            .anyMatch(line -> known.contains(line.text(0)) || known.contains(line.text(1)));
  }

  @Override
  public void read(Path file, Source source, SurveyRecords records) {
    for (CosaLine line : CosaLine.all(source.text(file), records::line)) {
      if (line.fields().contains("") || !Set.of(2, 4, 5).contains(line.size())) {
        throw line.unsupported("cosa.levelling_unsupported");
      }
      if (line.size() == 2) {
        line.known(records).setCoordinate(Point.HEIGHT, line.number(1));
      } else {
        records.orLeaveOut(() -> section(line, records));
      }
    }
  }

  private static void section(CosaLine line, SurveyRecords records) {
    RecordedValue rise = RecordedValue.length(line.number(2));
    double kilometres = line.number(3);
    double setups = line.size() == 5 ? line.number(4) : Double.NaN;
    ObservationRecord section = records.observe(Kinds.DH, line.text(0), line.text(1), line.place());
    section.value = rise;
    section.kilometres = kilometres;
    section.setFigure("n_setups", setups);
  }
}
