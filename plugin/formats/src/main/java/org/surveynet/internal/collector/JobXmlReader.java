package org.surveynet.internal.collector;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.surveynet.internal.records.RecordedValue;
import org.surveynet.internal.records.SourceLine;
import org.surveynet.internal.records.SurveyRecords;
import org.surveynet.internal.text.Argument;

/** Reads the field book of a JobXML file, by Trimble's schema, version 5. */
final class JobXmlReader {
  /** Records that others refer to by their ID, and those that only group sightings. */
  private static final Pattern USED_ELSEWHERE =
      Pattern.compile("(Station|BackBearing|Target|StartRounds|EndRounds?)Record");

  /** Settings that are already in the coordinates, computations, designs and descriptions. */
  private static final Pattern HARMLESS =
      Pattern.compile(
          "(FeatureCoding|Units|CoordinateSystem|Ellipsoid|Datum|(Horizontal|Vertical)Adjustment"
              + "|JobProperties|Instrument|Line|Arc|Polyline|Note|CalibrationPoint|GPSEquipment"
              + "|Antenna|\\w+SurveyOptions|SurveyEvent|ContinuousParameters|Initialisation"
              + "|Reference|PostProcess|Traverse\\w+|\\w*Area|Compute\\w+|Inverse|TimeZone|Scanning"
              + "|Image|Camera|Tunnel\\w+|NTRIPDataSource|ImportData\\w+|LevelLoop\\w+"
              + "|LevelTestResults|LocalTransformation)Record|\\w*MeanTurnedAngleResiduals");

  private final SurveyRecords records;
  private final RawBook book;
  private final JobXmlPoints points;
  private final Map<List<String>, JobXmlRecord> byId = new HashMap<>();

  /** The IDs of the station and the backsight of the last sighting. */
  private List<String> setup = List.of();

  private double latestPpm = Double.NaN;
  private boolean startsRound;

  JobXmlReader(SurveyRecords records) {
    this.records = records;
    book = new RawBook(records);
    points = new JobXmlPoints(book);
    book.useUnits(JobXmlRecord.UNITS);
  }

  void read(JobXmlRecord job) {
    List<JobXmlRecord> fieldBook = section(job, "FieldBook").toList();
    fieldBook.forEach(record -> byId.put(List.of(record.type(), record.id()), record));
    fieldBook.forEach(this::readRecord);
    points.finish(section(job, "Reductions"));
    book.finish();
  }

  private static Stream<JobXmlRecord> section(JobXmlRecord job, String name) {
    return job.child(name).stream().flatMap(JobXmlRecord::children);
  }

  private void readRecord(JobXmlRecord record) {
    String type = record.type();
    switch (type) {
      case "PointRecord" -> point(record);
      case "StartRoundRecord" -> startsRound = true;
      case "AtmosphereRecord" -> latestPpm = ppm(record);
      case "CorrectionsRecord" -> corrections(record);
      case "StationResiduals" -> residuals(record);
      case "ProjectionRecord" ->
          record
              .child("Projection")
              .filter(projection -> projection.text("Type").equals("ScaleOnly"))
              .ifPresentOrElse(
                  projection -> book.doubts.scale(record.line(), projection.text("Scale")),
                  () -> records.passOver(type));
      default -> {
        if (HARMLESS.matcher(type).matches()) {
          records.passOver(type);
        } else if (!USED_ELSEWHERE.matcher(type).matches()) {
          book.doubts.notRead(record.line(), type);
        }
      }
    }
  }

  private void corrections(JobXmlRecord record) {
    if (!record.text("GridOrientation").matches("(IncreasingNorthEast)?")) {
      book.doubts.notApplied(record.line(), record.text("GridOrientation"));
    }
  }

  private void residuals(JobXmlRecord record) {
    record
        .children()
        .filter(r -> r.text("ObservationUsedInSolutionFor").matches("NotUsed|\\w+Only"))
        .forEach(
            r ->
                book.doubts.add(
                    r.line(), "collector.not_in_setup", Argument.point(r.text("PointName"))));
  }

  private void point(JobXmlRecord point) {
    if (point.is("Deleted", false)) {
      records.passOver("Deleted");
    } else if (point.text("Method").startsWith("MeanTurnedAngle")
        || point.child("MTA").isPresent()) {
      records.passOver("MeanTurnedAngle");
    } else {
      point.child("Circle").ifPresent(circle -> sight(point, circle));
      Stream.of("LevelData", "ReducedLevelData", "LaserOffset", "Polar")
          .filter(name -> point.child(name).isPresent())
          .forEach(name -> book.doubts.notRead(point.line(), name));
      if (point.child("Circle").isEmpty() && !point.text("TargetID").isEmpty()) {
        book.doubts.notRead(point.line(), point.type());
      }
      points.read(point);
    }
  }

  private Optional<JobXmlRecord> referred(JobXmlRecord from, String field, String type) {
    String id = from.text(field);
    JobXmlRecord record = byId.get(List.of(type, id));
    if (record == null && !id.matches("0*")) {
      throw from.line().error("collector.no_such_record", type, id);
    }
    return id.isEmpty() ? Optional.empty() : Optional.ofNullable(record);
  }

  private void sight(JobXmlRecord point, JobXmlRecord circle) {
    JobXmlRecord station =
        referred(point, "StationID", "StationRecord")
            .orElseThrow(() -> point.line().error("collector.no_such_record", "StationRecord", ""));
    List<String> ids = List.of(station.id(), point.text("BackBearingID"));
    if (!ids.equals(setup)) {
      setup = ids;
      setUp(station, point);
    }
    Optional<JobXmlRecord> target = referred(point, "TargetID", "TargetRecord");
    book.targetHeight = target.map(t -> t.number("TargetHeight")).orElse(Double.NaN);
    double constant = target.map(t -> orZero(t.number("PrismConstant"))).orElse(0.0);
    double ppm =
        referred(station, "AtmosphereID", "AtmosphereRecord").map(JobXmlReader::ppm).orElse(0.0);
    if (Math.abs(latestPpm - ppm) > 0.5) {
      book.doubts.add(station.line(), "collector.ppm_changed");
    }
    records.orLeaveOut(() -> book.add(shot(point, circle, ppm, constant)));
  }

  private void setUp(JobXmlRecord station, JobXmlRecord point) {
    book.occupy(station.text("StationName"), station.number("TheodoliteHeight"), station.line());
    book.doubts.scale(station.line(), station.text("ScaleFactor"));
    // The sightings of a resection that was given up name a backsight that was never stored.
    JobXmlRecord back = byId.get(List.of("BackBearingRecord", point.text("BackBearingID")));
    if (back == null) {
      book.orient("", Double.NaN, Double.NaN, station.line());
      return;
    }
    double first = back.number("Face1HorizontalCircle");
    double circle = Double.isNaN(first) ? back.number("Face2HorizontalCircle") - 180 : first;
    book.orient(back.text("BackSight"), Math.toRadians(circle), Double.NaN, back.line());
  }

  private Shot shot(JobXmlRecord point, JobXmlRecord circle, double ppm, double constant) {
    SourceLine line = point.line();
    if (circle.child("HorizontalCircle").isEmpty()) {
      throw line.error("collector.incomplete");
    }
    Shot shot = book.shot(point.text("Name"), line);
    shot.code = point.text("Code");
    shot.face = List.of("Face1", "Face2").indexOf(circle.text("Face")) + 1;
    shot.horizontal = JobXmlRecord.UNITS.circle(circle.decimal("HorizontalCircle"), line);
    shot.zenith = JobXmlRecord.UNITS.zenith(circle.decimal("VerticalCircle"), line);
    RecordedValue raw = JobXmlRecord.UNITS.distance(circle.text("EDMDistance"), line);
    if (!raw.isNone()) {
      shot.distance = RecordedValue.length(raw.amount() * (1 + ppm * 1e-6) + constant, 6);
    }
    shot.reducedAs = point.text("Method").startsWith("MatchedPair") ? "MatchedPair" : "";
    shot.startsRound = startsRound;
    startsRound = false;
    return shot;
  }

  /** What is still to be applied to the distances. */
  private static double ppm(JobXmlRecord atmosphere) {
    return atmosphere.is("ApplyPPMToRawDistances", true) ? orZero(atmosphere.number("PPM")) : 0;
  }

  private static double orZero(double value) {
    return Double.isNaN(value) ? 0 : value;
  }
}
