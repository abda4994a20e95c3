package org.surveynet.internal.foreign;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.surveynet.internal.crs.Crs;
import org.surveynet.internal.file.Source;
import org.surveynet.internal.geodesy.Earth;
import org.surveynet.internal.network.Kinds;
import org.surveynet.internal.records.InstrumentPoints;
import org.surveynet.internal.records.ObservationRecord;
import org.surveynet.internal.records.RecordedVector;
import org.surveynet.internal.records.SourceLine;
import org.surveynet.internal.records.SurveyRecords;
import org.surveynet.internal.sparse.DisjointSets;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Message;

/**
 * Collects the geocentric vectors of a GNSS program's file and the positions of their ends. The
 * points go into the user's coordinate system, or else stay in latitude and longitude.
 */
final class Baselines {
  /** Degrees, and metres above the ellipsoid. */
  record Place(double latitude, double longitude, double height, SourceLine line) {
    Place {
      if (!(Math.abs(latitude) <= 90 && Math.abs(longitude) <= 360)) {
        throw line.error("baselines.bad_place");
      }
    }
  }

  /** The EPSG code of latitude and longitude, by the letters and digits of a frame's name. */
  private static final List<Map.Entry<String, Integer>> FRAMES =
      List.of(
          Map.entry("NAD832011", 6318),
          Map.entry("NAD83PA11", 6322),
          Map.entry("NAD83MA11", 6325),
          Map.entry("CSRS", 4617),
          Map.entry("GDA2020", 7844),
          Map.entry("GDA94", 4283),
          Map.entry("ETRS89", 4258),
          Map.entry("ITRF2014", 9000),
          Map.entry("WGS84", 4326));

  private final SurveyRecords records;
  private final Source source;
  private final Map<String, Place> known = new LinkedHashMap<>();
  private final Map<String, Place> computed = new LinkedHashMap<>();
  private final List<ObservationRecord> vectors = new ArrayList<>();

  Baselines(SurveyRecords records, Source source) {
    this.records = records;
    this.source = source;
  }

  /** A position that was keyed in. The first of a point counts. */
  void known(String id, Place place) {
    Place first = known.putIfAbsent(id, place);
    if (first != null && distance(first, place) > InstrumentPoints.SAME) {
      source
          .progress()
          .warn(
              Message.of(
                  "record.point_twice",
                  Argument.point(id),
                  Argument.smallLength(distance(first, place)),
                  first.line().place(),
                  place.line().place()));
    }
  }

  private static double distance(Place a, Place b) {
    double north = Math.toRadians(a.latitude() - b.latitude());
    double east =
        Math.toRadians(Math.IEEEremainder(a.longitude() - b.longitude(), 360))
            * Math.cos(Math.toRadians(a.latitude()));
    return Math.hypot(Earth.RADIUS * Math.hypot(north, east), a.height() - b.height());
  }

  /** A position that the program or the receiver worked out. */
  void computed(String id, Place place) {
    computed.putIfAbsent(id, place);
  }

  ObservationRecord vector(String from, String to, RecordedVector vector, SourceLine line) {
    if (from.equals(to)) {
      throw line.error("record.same_point", Argument.point(from));
    }
    ObservationRecord row = records.observe(Kinds.VECTOR.get(0), from, to, line);
    row.vector = vector;
    vectors.add(row);
    return row;
  }

  /** With the file's name for the reference frame of its positions. */
  void finish(String frame) {
    Crs own = system(frame);
    Crs target = source.crs().isEmpty() ? own : Crs.decode(source.crs());
    UnaryOperator<Coordinate> convert = own.converterTo(target, source.progress());
    records.placeIn(target);
    records.set("vectors", "geocentric");
    records.set("length_unit", "m");
    InstrumentPoints points = records.instrumentPoints().use();
    Set<String> starts = starts();
    double unit = target.gridUnit();
    known.forEach(
        (id, place) -> {
          Coordinate c = convert.apply(coordinate(place));
          points.known(id, unit * c.x, unit * c.y, place.height(), place.line());
        });
    computed.forEach(
        (id, place) -> {
          Coordinate c = convert.apply(coordinate(place));
          if (starts.contains(id)) {
            points.station(id, unit * c.x, unit * c.y, place.height(), place.line());
          } else {
            points.computed(id, unit * c.x, unit * c.y, place.height(), place.line());
          }
        });
    source.progress().note(Message.of("baselines.ellipsoidal", records.line(1).file()));
  }

  private static Coordinate coordinate(Place place) {
    return new Coordinate(Math.IEEEremainder(place.longitude(), 360), place.latitude());
  }

  private Crs system(String frame) {
    String plain = frame.toUpperCase(Locale.ROOT).replaceAll("[^A-Z0-9]", "");
    Optional<Integer> code =
        FRAMES.stream()
            .filter(f -> plain.contains(f.getKey()))
            .map(Map.Entry::getValue)
            .findFirst();
    if (code.isEmpty()) {
      records.warn("baselines.frame_assumed", frame.isEmpty() ? "?" : frame);
    }
    return code.filter(c -> c != Crs.WGS84.epsg())
        .map(c -> Crs.decode("EPSG:" + c))
        .orElse(Crs.WGS84);
  }

  /**
   * The first point with a position in each group of joined points: its datum, if none is known.
   */
  private Set<String> starts() {
    Map<String, Integer> index = new LinkedHashMap<>();
    ToIntFunction<String> number = id -> index.computeIfAbsent(id, key -> index.size());
    DisjointSets parts = new DisjointSets(2 * vectors.size());
    vectors.stream()
        .filter(row -> row.enabled)
        .forEach(row -> parts.union(number.applyAsInt(row.station), number.applyAsInt(row.target)));
    Map<Integer, String> first = new HashMap<>();
    Stream.concat(known.keySet().stream(), index.keySet().stream().filter(computed::containsKey))
        .filter(index::containsKey)
        .forEach(id -> first.putIfAbsent(parts.find(number.applyAsInt(id)), id));
    return Set.copyOf(first.values());
  }
}
