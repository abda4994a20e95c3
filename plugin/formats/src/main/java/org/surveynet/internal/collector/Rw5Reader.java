package org.surveynet.internal.collector;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.surveynet.internal.records.SourceLine;
import org.surveynet.internal.records.SurveyRecords;
import org.surveynet.internal.text.AngleUnit;
import org.surveynet.internal.text.Argument;

/** Reads an RW5 file, by the raw data specifications of Carlson SurvCE and TDS Survey Pro. */
final class Rw5Reader {
  /**
   * The job, codes, stake-out reports, the raw parts of an offset shot whose result follows, and
   * the GNSS settings that are already in the grid coordinates.
   */
  private static final Set<String> HARMLESS =
      Set.of(
          ("JB AT FC CF DE OE OF SD SL SR AH BP CG CS CT CV DG DT EE EP EQ ES GK GO GP GT HA PE PJ"
                  + " RP RX ST VA G0 G2 G3 G4")
              .split(" ", -1));

  private final SurveyRecords records;
  private final RawBook book;
  private final Rw5Shots shots;
  private final Rw5Notes notes;

  /** The points that have latitude and longitude, and no grid coordinates so far. */
  private final Map<String, SourceLine> geodetic = new LinkedHashMap<>();

  Rw5Reader(SurveyRecords records) {
    this.records = records;
    book = new RawBook(records);
    shots = new Rw5Shots(book);
    notes = new Rw5Notes(records, book, shots);
  }

  void read(String text) {
    book.eachLine(text, (line, place) -> read(line.strip(), place));
    geodetic.values().forEach(line -> book.doubts.add(line, "collector.geodetic"));
    book.finish();
  }

  private void read(String text, SourceLine line) {
    if (text.startsWith("--MO,") || text.startsWith("--GS,")) {
      read(Rw5Record.of(text.substring(2), line));
    } else if (text.startsWith("--")) {
      notes.read(text.substring(2).strip(), line);
    } else {
      read(Rw5Record.of(text, line));
    }
  }

  private void read(Rw5Record record) {
    switch (record.type()) {
      case "MO" -> mode(record);
      case "OC" -> occupy(record);
      case "LS" -> heights(record);
      case "BK" -> backsight(record);
      case "SS", "TR", "OB", "BD", "BR", "FD", "FR", "RB", "RF" -> sight(record);
      case "SK" -> stakeOut(record);
      case "RS" -> records.orLeaveOut(() -> book.addToResection(shots.read(record)));
      case "SP", "GS", "AP", "GR" -> point(record);
      case "DP" -> book.delete(record.get("PN")::equals);
      case "GPS" -> geodetic.put(record.get("PN"), record.line());
      case "G1", "BL" -> book.doubts.add(record.line(), "collector.vectors");
      default -> {
        if (HARMLESS.contains(record.type()) && !record.has("FP")) {
          records.passOver(record.type());
        } else {
          book.doubts.notRead(record.line(), record.type());
        }
      }
    }
  }

  private void mode(Rw5Record record) {
    SourceLine line = record.line();
    record.allow("AD", "UN", "SF", "EC", "EO", "AU");
    Units units =
        book.units()
            .withLength(
                switch (record.get("UN")) {
                  case "0" -> Units.FOOT;
                  case "1" -> 1;
                  case "2" -> Units.US_FOOT;
                  default -> throw line.error("collector.bad_setting", "UN" + record.get("UN"));
                });
    book.useUnits(units.withAngles(isOn(record, "AU") ? AngleUnit.GON : AngleUnit.DMS));
    shots.azimuthOrigin = isOn(record, "AD") ? Math.PI : 0;
    book.doubts.scale(line, record.get("SF"));
    if (record.has("EO") && line.decimal(record.get("EO")) != 0) {
      book.doubts.add(line, "collector.edm_offset", record.get("EO"));
    }
  }

  private static boolean isOn(Rw5Record record, String code) {
    if (!record.get(code).matches("[01]?")) {
      throw record.line().error("collector.bad_setting", code + record.get(code));
    }
    return record.get(code).equals("1");
  }

  private void occupy(Rw5Record record) {
    record.allow("OP", "N ", "E ", "EL");
    Position position = record.position(book.units());
    if (book.isResecting()) {
      book.points.resected(record.get("OP"), position);
    }
    book.occupy(record.get("OP"), book.instrumentHeight, record.line());
    book.points.listedStation(record.get("OP"), position);
  }

  private void heights(Rw5Record record) {
    record.allow("HI", "HR");
    if (record.has("HI")) {
      book.instrumentHeight = book.units().length(record.get("HI"), record.line());
    }
    if (record.has("HR")) {
      book.targetHeight = book.units().length(record.get("HR"), record.line());
    }
  }

  private void backsight(Rw5Record record) {
    SourceLine line = record.line();
    record.allow("OP", "BP", "BS", "BC");
    book.standOn(record.get("OP"), book.instrumentHeight, line);
    book.orient(
        record.get("BP"),
        record.has("BC") ? book.units().angle(record.get("BC"), line).amount() : 0,
        book.units().angle(record.get("BS"), line).amount() + shots.azimuthOrigin,
        line);
  }

  private void sight(Rw5Record record) {
    String station = record.get("OP");
    if (!book.station().isEmpty() && !station.isEmpty() && !station.equals(book.station())) {
      book.doubts.add(record.line(), "collector.no_station_record", Argument.point(station));
    }
    book.standOn(station, book.instrumentHeight, record.line());
    records.orLeaveOut(() -> book.add(shots.read(record)));
  }

  /** Older programs name the design point, which is not where the prism stood. */
  private void stakeOut(Rw5Record record) {
    if (!record.has("FP")) {
      records.passOver("SK");
    } else if (book.points.isKnown(record.get("FP"))) {
      book.doubts.notRead(record.line(), "SK");
    } else {
      sight(record);
    }
  }

  private void point(Rw5Record record) {
    record.allow("PN", "N ", "E ", "EL");
    String id = record.get("PN");
    Position position = record.position(book.units());
    geodetic.remove(id);
    switch (record.type()) {
      case "GS", "GR" -> book.points.known(id, position);
      case "AP" -> book.points.computed(id, position);
      default -> book.points.stored(id, position);
    }
  }
}
