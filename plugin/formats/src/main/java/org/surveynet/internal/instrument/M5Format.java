package org.surveynet.internal.instrument;

import java.nio.file.Path;
import java.util.List;
import org.surveynet.internal.file.FileHead;
import org.surveynet.internal.file.Source;
import org.surveynet.internal.records.RecordFormat;
import org.surveynet.internal.records.SurveyRecords;

/** The M5 format of Zeiss and Trimble: total stations (Elta, 3300, M3) and DiNi levels. */
final class M5Format implements RecordFormat {
  @Override
  public List<String> endings() {
    return List.of("m5", "dat");
  }

  @Override
  public boolean recognises(FileHead head) {
    return FileHead.mostly(
        head.lines().stream().filter(line -> !M5Record.isComment(line)).toList(),
        M5Record.FRAME + ".*");
  }

  @Override
  public void read(Path file, Source source, SurveyRecords records) {
    M5Level level = new M5Level(records);
    M5Stations stations = new M5Stations(records);
    List<String> lines = source.text(file).lines().map(String::strip).toList();
    for (int i = 0; i < lines.size(); i++) {
      if (!M5Record.isComment(lines.get(i))) {
        M5Record record = new M5Record(lines.get(i), records.line(i + 1));
        if (record.inFeet()) {
          records.warn("station.feet");
        }
        if (record.isDiscarded()) {
          records.passOver("#####");
        } else if (!level.read(record)) {
          stations.read(record);
        }
      }
    }
    level.finish();
    stations.finish();
  }
}
