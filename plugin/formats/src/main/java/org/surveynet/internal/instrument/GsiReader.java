package org.surveynet.internal.instrument;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.surveynet.internal.records.SourceLine;
import org.surveynet.internal.records.SurveyRecords;
import org.surveynet.internal.text.Argument;

/** Leica GSI-8 and GSI-16: gives each line to the reader of its instrument. */
final class GsiReader {
  private static final Pattern USED =
      Pattern.compile("11|16|2[125]|3[123]|4\\d|7\\d|8[1-8]|33[0-6]");

  /**
   * Instrument, date and time; corrections that are already applied; a level's statistics, station
   * results and line adjustment.
   */
  private static final Pattern METADATA =
      Pattern.compile("1[2-5789]|5[1-9]|9[015]|53\\d|56\\d|59\\d|91\\d|290|35|374|39\\d|5[017]\\d");

  private final SurveyRecords records;
  private final List<GsiBlock> blocks = new ArrayList<>();

  GsiReader(SurveyRecords records, String text) {
    this.records = records;
    List<String> lines = text.lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      if (!lines.get(i).isBlank()) {
        blocks.add(new GsiBlock(lines.get(i), records.line(i + 1)));
      }
    }
  }

  void read() {
    dropHeading();
    GsiLayout layout = new GsiLayout(blocks, records);
    GsiStations stations = new GsiStations(records, layout, blocks);
    GsiLevel level = new GsiLevel(records, layout);
    Map<Integer, SourceLine> unknown = new TreeMap<>();
    for (GsiBlock block : blocks) {
      for (GsiWord word : block.words()) {
        String index = String.valueOf(word.index());
        if (!USED.matcher(index).matches() && !METADATA.matcher(index).matches()) {
          unknown.putIfAbsent(word.index(), block.line);
        }
      }
      if (!level.read(block)) {
        stations.read(block);
      }
    }
    if (!unknown.isEmpty()) {
      records.warn(
          "gsi.unknown_words",
          Argument.all(unknown.keySet()),
          StationLog.numbers(unknown.values()));
    }
    level.finish();
    stations.finish();
  }

  /** Text above the first record, as a format file may write it. */
  private void dropHeading() {
    List<SourceLine> heading =
        blocks.stream().takeWhile(block -> block.words().isEmpty()).map(b -> b.line).toList();
    if (!heading.isEmpty() && heading.size() < blocks.size()) {
      blocks.subList(0, heading.size()).clear();
      records.warn("gsi.heading", StationLog.numbers(heading));
    }
  }
}
