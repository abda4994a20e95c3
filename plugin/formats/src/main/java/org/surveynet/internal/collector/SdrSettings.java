package org.surveynet.internal.collector;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.surveynet.internal.records.RecordedValue;
import org.surveynet.internal.records.SourceLine;
import org.surveynet.internal.text.AngleUnit;

/** What the header, the job and the instrument record of an SDR file say about its numbers. */
final class SdrSettings {
  private static final Pattern HEADER = Pattern.compile("(?s)00..SDR ?([23]).*(\\d{6})\\s*");
  private static final Pattern PUSHED = Pattern.compile("(\\d{3,6})[12]( .*)?");

  private final RawBook book;
  private boolean shortFields;
  private boolean eastFirst;
  private boolean fromHorizon;
  private boolean correctsAir;
  private boolean hasHeader;

  SdrSettings(RawBook book) {
    this.book = book;
  }

  SdrRecord record(String text, SourceLine line) {
    if (text.startsWith("00")) {
      header(text, line);
    } else if (!hasHeader && text.matches("(?s)(0[1-9]|11).*")) {
      throw line.error("collector.no_header");
    }
    return new SdrRecord(text, shortFields, line);
  }

  /**
   * It ends with the units of angle, length, pressure and temperature, the order, and the sense.
   */
  private void header(String text, SourceLine line) {
    Matcher header = HEADER.matcher(text);
    if (!header.matches() || !header.group(2).matches("[123][123]..[123].")) {
      throw line.error("collector.bad_setting", text.strip());
    }
    String options = header.group(2);
    hasHeader = true;
    shortFields = header.group(1).equals("2");
    Units units = book.units().withLength(length(options.charAt(1)));
    book.useUnits(
        options.charAt(0) == '3'
            ? units.withMils()
            : units.withAngles(options.charAt(0) == '1' ? AngleUnit.DEG : AngleUnit.GON));
    eastFirst = options.charAt(4) != '1';
    if (options.charAt(5) != '1') {
      book.doubts.add(line, "collector.angles_right");
    }
  }

  private static double length(char option) {
    return option == '1' ? 1 : option == '2' ? Units.FOOT : Units.US_FOOT;
  }

  /** The note 13DU, which tells the US foot from the international one. */
  void lengthNote(SdrRecord note) {
    String option = note.field(1);
    if (!option.matches("[123]")) {
      throw note.line.error("collector.bad_setting", option + note.rest());
    }
    book.useUnits(book.units().withLength(length(option.charAt(0))));
  }

  void job(SdrRecord record) {
    record.field(18);
    correctsAir = record.field(1).equals("2");
  }

  /** The prism constant of the record is already in the distances. */
  void instrument(SdrRecord record) {
    record.field(44);
    // Nikon's names of instruments overrun their fields, and push the options to the right.
    Matcher pushed = PUSHED.matcher(record.rest());
    record.field(pushed.matches() ? pushed.end(1) : 2);
    String vertical = record.field(1);
    if (!vertical.matches("[12]?")) {
      throw record.line.error("collector.bad_setting", vertical);
    }
    fromHorizon = vertical.equals("2");
    List<String> words = List.of(record.rest().split(" +", -1));
    for (String offset :
        words.size() == 3 ? words.subList(0, 2) : List.of(record.real(), record.real())) {
      if (!offset.matches("[-+0. ]*")) {
        book.doubts.add(record.line, "collector.edm_offset", offset);
      }
    }
  }

  void collimation(SdrRecord record) {
    if (!(record.real() + record.real()).matches("[-+0.]*")) {
      book.doubts.add(record.line, "collector.collimation");
    }
  }

  /** Sokkia's collectors have then corrected the distances, but other writers have not. */
  void weather(SdrRecord record) {
    if (correctsAir) {
      book.doubts.add(record.line, "collector.weather");
    }
  }

  RecordedValue zenith(String word, SourceLine line) {
    return fromHorizon
        ? book.units().zenithOfElevation(word, line)
        : book.units().zenith(word, line);
  }

  Position position(SdrRecord record) {
    Position position =
        Position.of(record.real(), record.real(), record.real(), book.units(), record.line);
    return eastFirst ? position : position.swapped();
  }
}
