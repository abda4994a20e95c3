package org.surveynet.internal.foreign;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Coordinate;
import org.surveynet.internal.network.Kinds;
import org.surveynet.internal.network.Point;
import org.surveynet.internal.network.Role;
import org.surveynet.internal.records.ObservationRecord;
import org.surveynet.internal.records.PointRecord;
import org.surveynet.internal.records.RecordedSd;
import org.surveynet.internal.records.RecordedValue;
import org.surveynet.internal.records.SurveyRecords;
import org.surveynet.internal.text.AngleUnit;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Message;

/** STAR*NET's records of coordinates, positions and elevations. */
final class StarNetPoints {
  private final StarNetJob job;
  private final SurveyRecords records;
  private final Set<String> earlier;

  StarNetPoints(StarNetJob job) {
    this.job = job;
    records = job.records;
    earlier = records.points().stream().map(point -> point.id).collect(Collectors.toSet());
  }

  /** C, P or E; an H after it makes the height ellipsoidal. */
  void read(StarNetLine line, StarNetLayout layout) {
    PointRecord point = records.point(layout.name(line), line.place());
    point.setRemark(line.description());
    if (line.code().startsWith("E")) {
      setHeight(point, height(line, layout), mark(line), line, layout);
      return;
    }
    boolean withHeight = Set.of(3, 5, 6).contains(line.words().size());
    boolean geographic = line.code().startsWith("P");
    boolean eastFirst = !geographic && layout.eastFirst();
    Coordinate position = geographic ? projected(line, layout) : onGrid(line, layout, eastFirst);
    double height = withHeight ? height(line, layout) : Double.NaN;
    List<String> marks = List.of(mark(line), mark(line));
    if (!withHeight && role(marks.get(0)) == Role.WEIGHTED && role(marks.get(1)) != Role.WEIGHTED) {
      throw line.error("starnet.height_or_error", marks.get(0));
    }
    setPosition(
        point, position, eastFirst ? marks : List.of(marks.get(1), marks.get(0)), line, layout);
    point.heightRole = Objects.requireNonNullElse(point.heightRole, Role.NEW);
    if (withHeight) {
      setHeight(point, height, mark(line), line, layout);
    }
  }

  private static String mark(StarNetLine line) {
    return line.words().isEmpty() ? "*" : line.next().replace('&', '*');
  }

  private static Role role(String mark) {
    return mark.equals("!") ? Role.FIXED : mark.equals("*") ? Role.NEW : Role.WEIGHTED;
  }

  private static Coordinate onGrid(StarNetLine line, StarNetLayout layout, boolean eastFirst) {
    double first = layout.gridMetres() * line.number(line.next());
    double second = layout.gridMetres() * line.number(line.next());
    return eastFirst ? new Coordinate(first, second) : new Coordinate(second, first);
  }

  private Coordinate projected(StarNetLine line, StarNetLayout layout) {
    double latitude = layout.radians(line.next(), AngleUnit.DEG, line);
    double longitude = layout.radians(line.next(), AngleUnit.DEG, line);
    Coordinate c =
        job.projection(line.place())
            .toLayer(new Coordinate(layout.westPositive() ? -longitude : longitude, latitude));
    return new Coordinate(c.x * job.crs.gridUnit(), c.y * job.crs.gridUnit());
  }

  private double height(StarNetLine line, StarNetLayout layout) {
    boolean ellipsoidal = line.code().endsWith("H");
    if (ellipsoidal && (!job.project.exists() || job.project.number("geoid_modeling", 0) != 0)) {
      job.warnOnce(line.place(), "starnet.ellipsoidal");
    }
    return layout.metres() * line.number(line.next())
        - (ellipsoidal ? job.project.number("geoid_height", 0) : 0);
  }

  /**
   * With the marks of east and north. Where they differ, the known coordinate is an observation.
   */
  private void setPosition(
      PointRecord point,
      Coordinate position,
      List<String> marks,
      StarNetLine line,
      StarNetLayout layout) {
    Role role = role(marks.get(0));
    boolean alike = role == role(marks.get(1));
    if (point.role != Role.NEW) {
      compare(
          point,
          !alike || role != Role.NEW,
          position.distance(
              new Coordinate(point.coordinate(Point.EAST), point.coordinate(Point.NORTH))),
          line);
      return;
    }
    point.role = alike ? role : Role.NEW;
    for (int axis : new int[] {Point.EAST, Point.NORTH}) {
      String mark = marks.get(axis);
      point.setCoordinate(axis, position.getOrdinate(axis));
      if (alike && role == Role.WEIGHTED) {
        point.setSd(axis, 1000 * layout.metres() * line.number(mark));
      } else if (!alike && role(mark) != Role.NEW) {
        ObservationRecord row =
            records.observeListed(Kinds.COORDINATE.get(axis), point.id, "", line.place());
        row.value = RecordedValue.length(position.getOrdinate(axis) / job.crs.gridUnit(), 7);
        row.sd =
            mark.equals("!")
                ? HeldValues.sd(row.kind)
                : RecordedSd.ofMetres(layout.metres() * line.number(mark));
      }
    }
  }

  private void setHeight(
      PointRecord point, double height, String mark, StarNetLine line, StarNetLayout layout) {
    if (point.heightRole != null && point.heightRole != Role.NEW) {
      compare(
          point, role(mark) != Role.NEW, Math.abs(height - point.coordinate(Point.HEIGHT)), line);
      return;
    }
    point.setCoordinate(Point.HEIGHT, height);
    point.heightRole = role(mark);
    if (point.heightRole == Role.WEIGHTED) {
      point.setSd(Point.HEIGHT, 1000 * layout.metres() * line.number(mark));
    }
  }

  /** Known coordinates outrank approximate ones, but cannot be known twice. */
  private static void compare(PointRecord point, boolean known, double apart, StarNetLine line) {
    if (known && apart > 1e-5) {
      throw line.error(
          "starnet.known_twice", Argument.point(point.id), Argument.smallLength(apart));
    }
  }

  /** Leaves out the free points that nothing observes, unless the job is only a list of points. */
  void dropUnused() {
    Set<String> observed =
        records.observations().stream()
            .filter(o -> o.enabled)
            .flatMap(o -> o.points().stream())
            .collect(Collectors.toSet());
    List<String> unused =
        records.points().stream()
            .filter(p -> p.role == Role.NEW && (p.heightRole == null || p.heightRole == Role.NEW))
            .map(p -> p.id)
            .filter(id -> !observed.contains(id) && !earlier.contains(id))
            .toList();
    if (!observed.isEmpty() && !unused.isEmpty()) {
      Set<String> ids = Set.copyOf(unused);
      records.points().removeIf(point -> ids.contains(point.id));
      job.source
          .progress()
          .note(Message.of("starnet.unused", records.line(1).file(), Argument.points(unused)));
    }
  }
}
