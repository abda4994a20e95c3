package org.surveynet.internal.records;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.surveynet.internal.network.Kind;
import org.surveynet.internal.network.Kinds;
import org.surveynet.internal.network.Point;
import org.surveynet.internal.network.Role;
import org.surveynet.internal.network.Sensor;
import org.surveynet.internal.sparse.DisjointSets;

/**
 * Gives a job from instruments' files its datum; the field given_as keeps what was assumed. Known
 * points are held. Where they are too few, the coordinates of stations help, unless they are
 * placeholders.
 */
final class InstrumentDatum {
  /** Metres. */
  private static final double NEAR = 5000;

  private final SurveyRecords records;
  private final InstrumentPoints given;
  private final List<ObservationRecord> inUse;
  private final Set<String> placeholders;

  InstrumentDatum(SurveyRecords records, InstrumentPoints given) {
    this.records = records;
    this.given = given;
    inUse = records.observations().stream().filter(o -> o.enabled).toList();
    placeholders = placeholders(given);
  }

  /**
   * The stations at the very place of another; or at 0, 0, unless the job lies around that origin.
   */
  private static Set<String> placeholders(InstrumentPoints given) {
    boolean aroundOrigin =
        Stream.of(given.known, given.stations, given.computed)
            .flatMap(list -> list.values().stream())
            .anyMatch(
                c -> Math.min(c.east(), c.north()) < 0 && Math.hypot(c.east(), c.north()) < NEAR);
    return given.stations.entrySet().stream()
        .filter(e -> e.getValue().hasPosition())
        .collect(
            Collectors.groupingBy(
                e -> List.of(e.getValue().east(), e.getValue().north()),
                Collectors.mapping(Map.Entry::getKey, Collectors.toList())))
        .entrySet()
        .stream()
        .filter(
            e ->
                e.getValue().size() > 1
                    || (e.getKey().stream().allMatch(c -> c == 0) && !aroundOrigin))
        .flatMap(e -> e.getValue().stream())
        .collect(Collectors.toSet());
  }

  void assign() {
    Set<String> observed =
        inUse.stream().flatMap(o -> o.points().stream()).collect(Collectors.toSet());
    for (PointRecord point : List.copyOf(records.points())) {
      if (point.role == Role.NEW && point.heightRole == null) {
        take(point, observed.contains(point.id));
      }
    }
    List<Set<String>> inPlane = parts(Kind::usesPlane);
    inPlane.forEach(this::placeInPlane);
    if (!inPlane.isEmpty()
        && inPlane.stream().flatMap(Set::stream).noneMatch(id -> point(id).role != Role.NEW)) {
      placeLocally(inPlane.get(0));
    }
    List<Set<String>> inHeight = parts(Kind::usesHeight);
    inHeight.forEach(this::placeInHeight);
    if (!inHeight.isEmpty()
        && inHeight.stream().flatMap(Set::stream).noneMatch(this::holdsHeight)) {
      String first = inHeight.get(0).iterator().next();
      point(first).setCoordinate(Point.HEIGHT, 0);
      point(first).heightRole = Role.DATUM;
    }
  }

  private PointRecord point(String id) {
    return records.point(id, records.line(1));
  }

  /**
   * The best coordinates that the files have. Those of a point that nothing observes stay as they
   * are.
   */
  private void take(PointRecord point, boolean observed) {
    InstrumentPoints.Given known = given.known.get(point.id);
    InstrumentPoints.Given station =
        placeholders.contains(point.id) ? null : given.stations.get(point.id);
    InstrumentPoints.Given computed =
        observed && !placeholders.isEmpty() ? null : given.computed.get(point.id);
    InstrumentPoints.Given best =
        Stream.of(known, station, computed)
            .filter(Objects::nonNull)
            .reduce(InstrumentPoints.Given::filledFrom)
            .orElse(null);
    point.givenAs =
        known != null
            ? "known"
            : given.stations.containsKey(point.id) ? "station" : best != null ? "computed" : "none";
    if (best == null) {
      return;
    }
    point.setCoordinate(Point.EAST, best.east());
    point.setCoordinate(Point.NORTH, best.north());
    point.setCoordinate(Point.HEIGHT, best.height());
    boolean position = observed ? known != null && known.hasPosition() : best.hasPosition();
    boolean height =
        observed ? known != null && Math.abs(known.height()) > 0 : !Double.isNaN(best.height());
    point.role = position ? Role.FIXED : Role.NEW;
    point.heightRole = position == height ? null : height ? Role.FIXED : Role.NEW;
  }

  /**
   * The groups of points that such observations join, the largest first, each in the order of
   * observation.
   */
  private List<Set<String>> parts(Predicate<Kind> joins) {
    Map<String, Integer> index = new LinkedHashMap<>();
    List<ObservationRecord> joining = inUse.stream().filter(o -> joins.test(o.kind)).toList();
    joining.forEach(o -> o.points().forEach(id -> index.putIfAbsent(id, index.size())));
    DisjointSets sets = new DisjointSets(index.size());
    joining.forEach(
        o ->
            o.points()
                .forEach(
                    id ->
                        sets.union(
                            requireNonNull(index.get(o.station)), requireNonNull(index.get(id)))));
    Map<Integer, Set<String>> parts = new LinkedHashMap<>();
    index.forEach(
        (id, k) -> parts.computeIfAbsent(sets.find(k), root -> new LinkedHashSet<>()).add(id));
    return parts.values().stream().sorted(Comparator.comparingInt(part -> -part.size())).toList();
  }

  private void placeInPlane(Set<String> part) {
    List<String> known = part.stream().filter(id -> point(id).role != Role.NEW).toList();
    List<String> stations =
        part.stream()
            .filter(
                id ->
                    !known.contains(id)
                        && point(id).has(Point.EAST)
                        && given.stations.containsKey(id)
                        && !placeholders.contains(id))
            .toList();
    boolean oriented =
        inUse.stream()
            .anyMatch(
                o ->
                    part.contains(o.station)
                        && (o.kind.isVector() || o.kind.equals(Kinds.AZIMUTH)));
    if (known.size() > 1 || (known.size() == 1 && oriented)) {
      return;
    }
    if (known.isEmpty() && stations.size() > 1) {
      stations.forEach(id -> setRole(id, Role.DATUM));

      return;
    }
    // Only the first station can have been keyed in: later ones were computed from the readings.
    Optional<String> start =
        stations.stream()
            .findFirst()
            .filter(id -> known.isEmpty() || id.equals(part.iterator().next()));
    start.ifPresent(id -> setRole(id, Role.FIXED));
    if (!oriented && known.isEmpty() == start.isPresent()) {
      turnByCircle(start.orElseGet(() -> known.get(0)), part);
    }
  }

  private void placeLocally(Set<String> part) {
    String first = part.iterator().next();
    InstrumentPoints.Given start = given.stations.get(first);
    point(first).setCoordinate(Point.EAST, start != null && start.hasPosition() ? start.east() : 0);
    point(first)
        .setCoordinate(Point.NORTH, start != null && start.hasPosition() ? start.north() : 0);
    setRole(first, Role.FIXED);
    point(first).givenAs = "assumed";
    turnByCircle(first, part);
  }

  /** Leaves the role of the height as it is. */
  private void setRole(String id, Role role) {
    PointRecord point = point(id);
    point.heightRole = point.heightRole == null ? point.role : point.heightRole;
    point.role = role;
  }

  /**
   * Makes a second point a datum point: one that the instrument computed, or else the first that
   * was shot from the anchor.
   */
  private void turnByCircle(String anchor, Set<String> part) {
    Optional<String> placed =
        part.stream().filter(id -> !id.equals(anchor) && point(id).has(Point.EAST)).findFirst();
    placed.or(() -> shootFrom(anchor)).ifPresent(id -> setRole(id, Role.DATUM));
  }

  private Optional<String> shootFrom(String anchor) {
    Map<SourceLine, List<ObservationRecord>> sights =
        inUse.stream()
            .filter(o -> o.station.equals(anchor))
            .collect(Collectors.groupingBy(o -> o.line, LinkedHashMap::new, Collectors.toList()));
    for (List<ObservationRecord> sight : sights.values()) {
      double circle =
          amount(sight, o -> o.kind.equals(Kinds.DIRECTION) || o.kind.equals(Kinds.ANGLE));
      double zenith = amount(sight, o -> o.kind.equals(Kinds.ZENITH));
      // On face 2 the sine is negative, which turns the reading by half a turn.
      double length =
          amount(sight, o -> o.kind.sensor() == Sensor.DISTANCE)
              * (Double.isNaN(zenith) ? 1 : Math.sin(zenith));
      if (Math.abs(length) > 0 && !Double.isNaN(circle)) {
        PointRecord target = point(sight.get(0).target);
        target.setCoordinate(
            Point.EAST, point(anchor).coordinate(Point.EAST) + length * Math.sin(circle));
        target.setCoordinate(
            Point.NORTH, point(anchor).coordinate(Point.NORTH) + length * Math.cos(circle));
        target.givenAs = "assumed";
        return Optional.of(target.id);
      }
    }
    return Optional.empty();
  }

  private static double amount(List<ObservationRecord> sight, Predicate<ObservationRecord> which) {
    return sight.stream()
        .filter(which)
        .mapToDouble(o -> o.value.amount())
        .findFirst()
        .orElse(Double.NaN);
  }

  private boolean holdsHeight(String id) {
    PointRecord point = point(id);
    return point.has(Point.HEIGHT)
        && (point.heightRole == null ? point.role : point.heightRole) != Role.NEW;
  }

  private void placeInHeight(Set<String> part) {
    if (part.stream().noneMatch(this::holdsHeight)) {
      part.stream()
          .filter(
              id ->
                  given.stations.containsKey(id)
                      && Math.abs(point(id).coordinate(Point.HEIGHT)) > 0)
          .findFirst()
          .ifPresent(id -> point(id).heightRole = Role.FIXED);
    }
  }
}
