package org.surveynet.internal.foreign;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.surveynet.internal.cells.Cells;
import org.surveynet.internal.file.FileHead;
import org.surveynet.internal.network.Role;
import org.surveynet.internal.records.PointRecord;
import org.surveynet.internal.records.SourceLine;
import org.surveynet.internal.records.SurveyRecords;
import org.surveynet.internal.text.AngleUnit;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Refusal;

/** A line of one of COSA's files, as its fields between commas. */
record CosaLine(SourceLine place, List<String> fields) {
  /** Those that are not empty. */
  static List<CosaLine> all(String text, IntFunction<SourceLine> place) {
    List<String> texts = text.lines().toList();
    return IntStream.range(0, texts.size())
        .mapToObj(i -> new CosaLine(place.apply(i + 1), split(texts.get(i))))
        .filter(line -> line.size() > 0)
        .toList();
  }

  static List<CosaLine> all(FileHead head) {
    return all(head.text(), number -> new SourceLine("", number));
  }

  private static List<String> split(String text) {
    List<String> fields = Arrays.stream(text.split("[,，]", -1)).map(Cells::trim).toList();
    int end = fields.size();
    while (end > 0 && fields.get(end - 1).isEmpty()) {
      end--;
    }
    return fields.subList(0, end);
  }

  int size() {
    return fields.size();
  }

  String text(int field) {
    return fields.get(field);
  }

  double number(int field) {
    return place.decimal(fields.get(field));
  }

  /** Whether all the fields from this one on are numbers. */
  boolean numbersFrom(int field) {
    return fields.stream().skip(field).allMatch(AngleUnit::isBare);
  }

  /** Adds the known point that the line names. */
  PointRecord known(SurveyRecords records) {
    if (records.hasPoint(text(0))) {
      throw place.error("cosa.known_twice", Argument.point(text(0)));
    }
    PointRecord point = records.point(text(0), place);
    point.role = Role.FIXED;
    return point;
  }

  Refusal unsupported(String key) {
    return place.error(key, String.join(",", fields));
  }
}
