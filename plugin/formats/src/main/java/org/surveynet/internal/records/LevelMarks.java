package org.surveynet.internal.records;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.surveynet.internal.text.Argument;

/**
 * Tells marks from turning points, whose names an instrument counts up and uses again. Joining two
 * places is the worse mistake, so a doubtful name stays apart, and a warning says so.
 *
 * <ul>
 *   <li>A turning point has a number that follows the count, a name such as TP3, or none. A line
 *       that ends on one can be continued from it.
 *   <li>Any other start or end of a line is a mark, as is a name with letters.
 *   <li>Any other number, or a name such as T3, is a point of its own each time, unless a line
 *       starts or ends on a mark of that name.
 * </ul>
 */
final class LevelMarks {
  private static final Pattern TURNING = Pattern.compile("(?i)0?|(TP|WP|ZD|转点?)[-_. ]?\\d*");
  private static final Pattern DOUBTFUL = Pattern.compile("(?i)\\d+|[TZ][-_. ]?\\d*");

  /** Metres between the heights of two stands that cannot be on one mark. */
  private static final double APART = 0.1;

  /** The lines that are joined so far, with the height of each start in their common system. */
  private record Tie(Set<LevelPoint> starts, double height) {}

  private final SurveyRecords records;
  private final List<LevelPoint> points;
  private final Set<LevelPoint> turning = new HashSet<>();
  private final Map<String, LevelPoint> marks = new HashMap<>();
  private final Map<LevelPoint, Tie> ties = new HashMap<>();

  /** For each stand that is a point of the job, the stand that gives it its name. */
  private final Map<LevelPoint, LevelPoint> places = new LinkedHashMap<>();

  LevelMarks(SurveyRecords records, List<LevelPoint> points) {
    this.records = records;
    this.points = points;
  }

  /** Gives an id to every stand at which a section starts or ends. */
  void name() {
    findTurningPoints();
    joinEnds();
    Map<String, LevelPoint> passed = new HashMap<>();
    points.stream()
        .filter(p -> !places.containsKey(p) && !turning.contains(p))
        .forEach(p -> joinPassed(p, passed));
    giveIds();
    points.stream()
        .filter(p -> p.branches && p.id.isEmpty())
        .forEach(p -> p.id = UniqueName.add(records, p.name, p.line));
    if (points.stream().anyMatch(p -> p.id.isEmpty())) {
      records.note("level.turning_points", points.stream().filter(p -> p.id.isEmpty()).count());
    }
  }

  private void findTurningPoints() {
    Set<String> starts = new HashSet<>();
    long count = -1;
    for (LevelPoint point : points) {
      if (point.from == null) {
        starts.add(point.name);
      } else if (!point.intermediate) {
        long n = number(point);
        boolean follows = n == count + 1;
        boolean counted =
            point.next != null
                ? follows || n == 1 || number(point.next) == n + 1
                : turning.contains(point.from)
                    ? follows
                    : (follows || n == 1) && !starts.contains(point.name);
        count = n > 0 && counted ? n : count;
        if ((n > 0 && counted) || TURNING.matcher(point.name).matches()) {
          turning.add(point);
        }
      }
    }
  }

  /** Negative if the name is no number. */
  private static long number(LevelPoint point) {
    return point.name.matches("\\d{1,16}") ? Long.parseLong(point.name) : -2;
  }

  private void joinEnds() {
    Map<String, LevelPoint> latest = new HashMap<>();
    Map<List<Object>, LevelPoint> byHeight = new HashMap<>();
    for (LevelPoint point : points) {
      // A start may take its height from the instrument's memory, which then shows the place.
      List<Object> key = List.of(point.name, point.recorded == null ? 0.0 : point.recorded.value());
      if (point.endsOrStarts()) {
        LevelPoint same = turning.contains(point) ? closedOn(point) : latest.get(point.name);
        same = same == null && point.from == null ? byHeight.get(key) : same;
        join(point, same == null ? point : same);
        latest.put(point.name, point);
        if (!turning.contains(places.get(point))) {
          marks.put(point.name, point);
        }
      } else if (point.recorded != null && point.recorded.value() != 0) {
        byHeight.put(key, point);
      }
    }
  }

  /** The mark of this name, if a line that seems to end on a turning point has returned to it. */
  private @Nullable LevelPoint closedOn(LevelPoint end) {
    LevelPoint mark = marks.get(end.name);
    return mark != null
            && number(end) > 0
            && tie(end).starts().contains(mark.start)
            && !liesApart(end, mark)
        ? mark
        : null;
  }

  private void joinPassed(LevelPoint point, Map<String, LevelPoint> passed) {
    boolean doubtful =
        DOUBTFUL.matcher(point.name).matches() || TURNING.matcher(point.name).matches();
    LevelPoint mark = marks.get(point.name);
    LevelPoint same = mark != null || doubtful ? mark : passed.putIfAbsent(point.name, point);
    boolean sure = mark != null && !doubtful;
    join(point, same != null && (sure || !liesApart(point, same)) ? same : point);
  }

  private boolean liesApart(LevelPoint a, LevelPoint b) {
    return tie(a).starts().contains(b.start) && Math.abs(height(a) - height(b)) > APART;
  }

  private void join(LevelPoint point, LevelPoint same) {
    places.put(point, places.computeIfAbsent(same, first -> first));
    Set<LevelPoint> joined = tie(same).starts();
    if (!joined.contains(point.start)) {
      double shift = height(same) - height(point);
      for (LevelPoint start : tie(point).starts()) {
        ties.put(start, new Tie(joined, tie(start).height() + shift));
        joined.add(start);
      }
    }
  }

  private Tie tie(LevelPoint point) {
    return ties.computeIfAbsent(point.start, start -> new Tie(new HashSet<>(Set.of(start)), 0));
  }

  private double height(LevelPoint point) {
    return tie(point).height() + point.height;
  }

  /** Marks choose first. A turning point must not take a name from another file either. */
  private void giveIds() {
    Set<String> taken = new HashSet<>(Set.of(""));
    List<String> renamed = new ArrayList<>();
    for (LevelPoint place :
        places.values().stream()
            .distinct()
            .sorted(Comparator.comparing(turning::contains))
            .toList()) {
      if (!(turning.contains(place) && records.hasPoint(place.name)) && taken.add(place.name)) {
        place.id = records.point(place.name, place.line).id;
      } else {
        place.id = UniqueName.add(records, place.name, place.line);
        renamed.add(place.id);
      }
    }
    places.forEach((point, place) -> point.id = place.id);
    if (!renamed.isEmpty()) {
      records.warn("level.kept_apart", Argument.points(renamed));
    }
  }
}
