package org.surveynet.internal.foreign;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.surveynet.internal.network.Kind;
import org.surveynet.internal.records.RecordedSd;
import org.surveynet.internal.text.Argument;

/** The head lines of COSA's plane file, each the precisions of one group of observations. */
final class CosaPrecisions {
  /** No precision is this large, so a line with such a number is a known point. */
  private static final double LARGEST = 100;

  /** Of a direction in arcseconds, and of a distance in millimetres and ppm. */
  private record Group(double direction, double constant, double ppm) {}

  private final Map<Double, Group> groups = new LinkedHashMap<>();
  private boolean ownValues;

  /** From the lines of the whole file. */
  CosaPrecisions(List<CosaLine> lines) {
    if (!fits(lines.get(0))) {
      throw lines.get(0).place().error("cosa.name_expected");
    }
    add(lines.get(0));
    lines.stream().skip(1).takeWhile(line -> isFurther(line, lines)).forEach(this::add);
  }

  static boolean fits(CosaLine line) {
    return line.size() == 3 || line.size() == 4;
  }

  /** Without its number it looks like a known point, but nothing observes it. */
  private static boolean isFurther(CosaLine line, List<CosaLine> lines) {
    return fits(line)
        && line.numbersFrom(0)
        && IntStream.range(0, 3).allMatch(field -> Math.abs(line.number(field)) < LARGEST)
        && (line.size() == 4
            || lines.stream()
                .dropWhile(other -> other.size() > 1)
                .noneMatch(other -> other.text(0).equals(line.text(0))));
  }

  private void add(CosaLine line) {
    double number = line.size() == 4 ? line.number(3) : groups.size() + 1;
    if (groups.put(number, new Group(line.number(0), line.number(1), line.number(2))) != null) {
      throw line.place().error("cosa.group_twice", Argument.number(number, 0));
    }
  }

  int lines() {
    return groups.size();
  }

  /** Whether some observation's last field was taken as its standard deviation. */
  boolean hasOwnValues() {
    return ownValues;
  }

  /** By the observation's fourth field: 0 holds it, and without one it is of the first group. */
  RecordedSd of(CosaLine line, Kind kind) {
    if (line.size() == 4 && line.number(3) == 0) {
      return HeldValues.sd(kind);
    }
    Group group = line.size() == 4 ? groups.get(line.number(3)) : groups.values().iterator().next();
    if (group != null) {
      return kind.angular()
          ? RecordedSd.of(group.direction(), RecordedSd.Unit.ARCSECOND)
          : RecordedSd.ofDistance(group.constant(), group.ppm());
    }
    if (groups.size() > 1 || line.number(3) < 0) {
      throw line.place().error("cosa.no_such_group", line.text(3));
    }
    ownValues = true;
    return RecordedSd.of(
        line.number(3), kind.angular() ? RecordedSd.Unit.ARCSECOND : RecordedSd.Unit.MILLIMETRE);
  }
}
