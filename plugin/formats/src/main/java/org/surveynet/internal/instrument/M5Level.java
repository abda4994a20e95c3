package org.surveynet.internal.instrument;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.surveynet.internal.records.LevelBook;
import org.surveynet.internal.records.LevelBook.Side;
import org.surveynet.internal.records.LevelValue;
import org.surveynet.internal.records.SourceLine;
import org.surveynet.internal.records.SurveyRecords;

/** The lines of M5 that a DiNi writes, with English or German types. */
final class M5Level {
  /** The method in the text that starts a line, in any language: BF, aBFFB, RVVR and the like. */
  private static final Pattern METHOD =
      Pattern.compile("\\S.*\\s(a?)([BF]{2}|[BF]{4}|[RV]{2}|[RV]{4})(\\s.*)?");

  private static final Pattern START = Pattern.compile("(?i)(Start-Line|Zugbeginn).*");
  private static final String[] BACK = {"Rb", "Lr"};
  private static final String[] FORE = {"Rf", "Lv"};
  private static final String[] INTERMEDIATE = {"Rz", "Lz"};
  private static final int NAME_WIDTH = 8;

  private final SurveyRecords records;
  private final LevelBook book;
  private final List<SourceLine> unused = new ArrayList<>();
  private int readings = 1;
  private boolean foreFirst = true;

  M5Level(SurveyRecords records) {
    this.records = records;
    book = new LevelBook(records);
  }

  /** False if the line is not a level's. */
  boolean read(M5Record record) {
    if (record.type.equals("TO") || record.type.equals("TN")) {
      text(record);
      return true;
    }
    if (!record.type.matches("K[DN].?")) {
      return false;
    }
    record.requireWhole();
    if (record.has(BACK)) {
      book.read(Side.BACK, book.awaitsSecond(Side.BACK), value(record, BACK));
    } else if (record.has(FORE)) {
      book.read(Side.FORE, book.awaitsSecond(Side.FORE), value(record, FORE));
    } else if (record.has(INTERMEDIATE)) {
      book.intermediate(value(record, INTERMEDIATE));
    } else if (record.has("R", "L")) {
      unused.add(record.line);
      return true;
    } else if (record.has("HD", "E")) {
      throw record.line.error("level.no_reading");
    } else if (record.has("Sh", "dz") && record.has("Z")) {
      closing(record);
      return true;
    } else if (record.has("Db", "Df", "Sr", "Sv") || !record.has("Z")) {
      records.passOver(record.type);
      return true;
    }
    if (record.has("Z") && !record.has(BACK)) {
      book.height(value(record, "Z"));
    }
    return true;
  }

  /** With the misclosure dz, Z is the known height that was keyed in. */
  private void closing(M5Record record) {
    if (record.has("Sh") && record.has("dz")) {
      book.closingHeight(value(record, "Z"));
    } else {
      records.passOver(record.type);
    }
  }

  private void text(M5Record record) {
    Matcher method = METHOD.matcher(record.text.strip());
    if (method.matches()) {
      readings = method.group(2).length() / 2;
      foreFirst = !method.group(1).isEmpty() || method.group(2).matches("[FV].*");
    }
    if (method.matches() || START.matcher(record.text.strip()).matches()) {
      book.startLine(readings, foreFirst);
    } else {
      records.passOver(record.type);
    }
  }

  private static LevelValue value(M5Record record, String... types) {
    // An edited file may have lost its columns.
    String name =
        record.text.length() == 27
            ? record.columns(0, NAME_WIDTH)
            : record.text.strip().split(" ", 2)[0];
    return new LevelValue(
        name, record.length(types), record.step(types), record.length("HD", "E"), record.line);
  }

  void finish() {
    if (!unused.isEmpty()) {
      records.warn("level.single_readings", unused.size(), StationLog.numbers(unused));
    }
    book.finish();
  }
}
