package org.surveynet.internal.instrument;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.surveynet.internal.records.LevelBook;
import org.surveynet.internal.records.LevelBook.Side;
import org.surveynet.internal.records.LevelValue;
import org.surveynet.internal.records.SourceLine;
import org.surveynet.internal.records.SurveyRecords;

/** The lines of GSI that a digital level writes (Leica, GSI Online for TPS and DNA). */
final class GsiLevel {
  /** A code block that starts a line with its method (?), or takes a reading back (!). */
  private static final Pattern COMMAND = Pattern.compile("([?!])\\.*(\\d{1,3})");

  /** The method of the test of the line of sight, whose readings are no survey. */
  private static final int TWO_PEG_TEST = 10;

  private static final int[] READINGS = {330, 331, 332, 333, 334, 335, 336};

  private final SurveyRecords records;
  private final GsiLayout layout;
  private final LevelBook book;
  private final List<SourceLine> unused = new ArrayList<>();
  private boolean inLine;
  private boolean inTest;

  /** The index of the reading whose result may follow; else 0. */
  private int lastReading;

  GsiLevel(SurveyRecords records, GsiLayout layout) {
    this.records = records;
    this.layout = layout;
    book = new LevelBook(records);
  }

  /** False if the line is not a level's. */
  boolean read(GsiBlock block) {
    Matcher command = COMMAND.matcher(block.text(41));
    boolean result = inLine && block.has(83) && !block.has(21, 22, 31, 81, 82, 84);
    boolean reading = block.has(READINGS);
    if (!command.matches() && !result && !reading && !block.has(571, 572, 573, 574)) {
      if (inLine && block.has(32) && !block.has(21, 22, 31, 33)) {
        block.requireWhole();
        throw block.line.error("level.no_reading");
      }
      inLine &= !block.has(21, 22, 31, 84);
      return false;
    }
    block.requireWhole();
    if (command.matches()) {
      obey(command.group(1).equals("?"), Integer.parseInt(command.group(2)), block);
    } else if (inTest) {
      records.passOver("?10");
    } else {
      if (reading) {
        reading(block);
      }
      if (block.has(83)) {
        height(block);
      }
    }
    return true;
  }

  /** A height that no reading precedes starts a line, also where the method is not recorded. */
  private void height(GsiBlock block) {
    if (lastReading == 330 || lastReading == 334) {
      records.passOver("83");
    } else {
      if (lastReading == 0 && !book.awaitsStart()) {
        book.startLine(1, true);
      }
      book.height(value(block, 83));
    }
    lastReading = 0;
  }

  private void obey(boolean start, int number, GsiBlock block) {
    if (start) {
      inLine = true;
      inTest = number == TWO_PEG_TEST;
      lastReading = 0;
      book.startLine(number == 2 || number == 4 ? 2 : 1, number > 2);
    } else if (number == 331) {
      book.discardSetup();
    } else if (number == 332 || number == 335 || number == 336) {
      book.discardFrom(number == 335 ? Side.BACK : Side.FORE, number != 332);
    } else {
      throw block.line.error("gsi.unknown_command", block.text(41));
    }
  }

  private void reading(GsiBlock block) {
    for (GsiWord word : block.words()) {
      int index = word.index();
      switch (index) {
        case 331, 335 -> book.read(Side.BACK, index == 335, value(block, index));
        case 332, 336 -> book.read(Side.FORE, index == 336, value(block, index));
        case 333 -> book.intermediate(value(block, index));
        case 330, 334 -> unused.add(block.line);
        default -> {}
      }
    }
    inLine = true;
    lastReading = Arrays.stream(READINGS).filter(block::has).findFirst().orElse(0);
  }

  private LevelValue value(GsiBlock block, int index) {
    double value = layout.length(block, index);
    if (Double.isNaN(value) || !block.has(11)) {
      throw block.line.error("level.no_reading");
    }
    return new LevelValue(
        block.text(11), value, layout.step(block, index), layout.length(block, 32), block.line);
  }

  void finish() {
    if (!unused.isEmpty()) {
      records.warn("level.single_readings", unused.size(), StationLog.numbers(unused));
    }
    book.finish();
  }
}
