package org.surveynet.internal.collector;

import java.util.regex.Pattern;
import org.surveynet.internal.records.RecordedValue;
import org.surveynet.internal.records.SourceLine;
import org.surveynet.internal.records.SurveyRecords;

/** Reads an SDR file, by "Interfacing with the Sokkia SDR Electronic Field Book" (1999). */
final class SdrReader {
  /** The settings of GNSS that are already in its positions, and the design of roads. */
  private static final Pattern HARMLESS = Pattern.compile("14|19|21|2[7-9]|3\\d|4[0-7]|50|57|97");

  /** A transmission starts with STX and ends with ETX and a checksum; some programs spell them. */
  private static final Pattern FRAME = Pattern.compile("\\x02|^<STX>|(\\x03|^<ETX>)\\d*");

  private final SurveyRecords records;
  private final RawBook book;
  private final SdrSettings settings;

  /** How many of the readings to come belong to a set that the surveyor marked as bad. */
  private int bad;

  SdrReader(SurveyRecords records) {
    this.records = records;
    book = new RawBook(records);
    settings = new SdrSettings(book);
  }

  void read(String text) {
    book.eachLine(text, this::read);
    book.finish();
  }

  private void read(String framed, SourceLine line) {
    String text = FRAME.matcher(framed).replaceAll("");
    if (text.strip().matches("(\\d{4,5})?")) {
      return;
    }
    if (text.startsWith("DD")) {
      records.passOver("DD");
      return;
    }
    SdrRecord record = settings.record(text, line);
    switch (record.type()) {
      case "00" -> bad = 0;
      case "01" -> settings.instrument(record);
      case "02", "25" -> station(record);
      case "03" -> book.targetHeight = book.units().length(record.real(), line);
      case "04" -> settings.collimation(record);
      case "05" -> settings.weather(record);
      case "06" -> book.doubts.scale(line, record.real());
      case "07" -> backsight(record);
      case "08", "15", "18", "26" -> point(record);
      case "09" -> records.orLeaveOut(() -> observation(record));
      case "10" -> settings.job(record);
      case "11" -> records.orLeaveOut(() -> reduced(record));
      case "12" -> set(record);
      case "13" -> note(record);
      default -> {
        if (HARMLESS.matcher(record.type()).matches() && !record.source().matches("F[12]")) {
          records.passOver(record.type());
        } else {
          book.doubts.notRead(line, record.type() + record.source());
        }
      }
    }
  }

  private void station(SdrRecord record) {
    String id = record.point();
    Position position = settings.position(record);
    if (book.isResecting() || record.source().equals("RS")) {
      book.points.resected(id, position);
    }
    book.occupy(id, book.units().length(record.real(), record.line), record.line);
    book.points.station(id, position);
    bad = 0;
  }

  private void backsight(SdrRecord record) {
    standOn(record);
    String point = record.point();
    double azimuth = book.units().angle(record.real(), record.line).amount();
    book.orient(
        point, book.units().angle(record.real(), record.line).amount(), azimuth, record.line);
  }

  /** The readings of a resection come before the record of their station. */
  private void standOn(SdrRecord record) {
    book.standOn(record.point(), Double.NaN, record.line);
  }

  private void point(SdrRecord record) {
    String id = record.point();
    Position position = settings.position(record);
    switch (record.source()) {
      case "KI", "RK", "KP", "KM" -> book.points.known(id, position);
      case "CO", "CJ", "XD", "NM" -> book.points.stored(id, position);
      case "RS" -> book.points.resected(id, position);
      default -> book.points.computed(id, position);
    }
  }

  private void observation(SdrRecord record) {
    standOn(record);
    if (record.source().equals("MC")) {
      corrected(record);
      return;
    }
    boolean enabled = bad == 0;
    bad = Math.max(0, bad - 1);
    Shot shot = raw(record);
    shot.enabled = enabled;
    book.add(shot);
    if (!enabled) {
      book.doubts.add(record.line, "collector.bad_set");
    }
  }

  private Shot raw(SdrRecord record) {
    Shot shot = book.shot(record.point(), record.line);
    shot.distance = book.units().distance(record.real(), record.line);
    shot.zenith = settings.zenith(record.real(), record.line);
    shot.horizontal = book.units().circle(record.real(), record.line);
    shot.code = record.rest();
    shot.face = record.source().equals("F1") ? 1 : record.source().equals("F2") ? 2 : 0;
    return shot;
  }

  /** From mark to mark, with an azimuth. */
  private void corrected(SdrRecord record) {
    Shot shot = new Shot(record.point(), record.line, 0, 0);
    shot.distance = book.units().distance(record.real(), record.line);
    shot.zenith = book.units().zenith(record.real(), record.line);
    book.aim(shot, book.units().angle(record.real(), record.line).amount());
    shot.code = record.rest();
    shot.reducedAs = record.type() + record.source();
    book.add(shot);
  }

  /** An inverse between coordinates is no measurement, and a keyed azimuth comes again in 07. */
  private void reduced(SdrRecord record) {
    String station = record.point();
    Shot shot = new Shot(record.point(), record.line, 0, 0);
    double azimuth = book.units().angle(record.real(), record.line).amount();
    RecordedValue distance = book.units().distance(record.real(), record.line);
    if (distance.isNone() || record.source().equals("IN")) {
      records.passOver(record.type() + record.source());
      return;
    }
    book.standOn(station, Double.NaN, record.line);
    book.aim(shot, azimuth);
    shot.level(distance, book.units().length(record.real(), record.line), book.units());
    shot.code = record.rest();
    shot.reducedAs = record.type() + record.source();
    book.add(shot);
  }

  private void set(SdrRecord record) {
    record.point();
    String count = record.field(3);
    record.field(3);
    bad = record.field(1).equals("2") ? (int) Math.abs(record.line.decimal(count)) : 0;
  }

  /** Nikon and Spectra instruments write the readings of a resection as notes, try after try. */
  private void note(SdrRecord record) {
    if (record.source().equals("DU")) {
      settings.lengthNote(record);
    } else if (record.source().matches("F[12]")) {
      records.orLeaveOut(() -> resection(record));
    } else {
      if (record.rest().equals("Start of Resection")) {
        book.abandonResection("13F1");
      }
      records.passOver(record.type());
    }
  }

  /** The instrument's height follows in the station record. */
  private void resection(SdrRecord note) {
    note.point();
    Shot shot = raw(note);
    shot.instrumentHeight = Double.NaN;
    book.addToResection(shot);
    if (!Double.isNaN(shot.targetHeight)) {
      book.doubts.add(note.line, "collector.last_target_height");
    }
  }
}
