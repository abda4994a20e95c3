package org.surveynet.internal.input;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.surveynet.internal.declare.Arguments;
import org.surveynet.internal.geodesy.Angles;
import org.surveynet.internal.network.Kinds;
import org.surveynet.internal.options.Inputs;
import org.surveynet.internal.table.Column;
import org.surveynet.internal.table.Layer;
import org.surveynet.internal.text.AngleUnit;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Progress;

/**
 * An instrument's set-up that has no reading to its backsight comes as angles from it. Where
 * nothing places that point, not even the control, it only names the zero of the circle, and would
 * take the whole set-up with it when it is left out. Those angles become directions again.
 */
final class LoneBacksights {
  private final Layer rows;
  private final AngleUnit unit;

  /** The first row of each such backsight. */
  private final Map<String, Integer> first = new LinkedHashMap<>();

  private LoneBacksights(Layer points, Layer rows, AngleUnit unit) {
    this.rows = rows;
    this.unit = unit;
    Set<String> placed = new HashSet<>();
    IntStream.range(0, points.size())
        .filter(row -> !points.column("east").isNull(row))
        .forEach(row -> placed.add(points.column("id").string(row)));
    for (int row = 0; row < rows.size(); row++) {
      placed.add(text("station", row));
      placed.add(text("target", row));
      if (isAngle(row)) {
        first.putIfAbsent(text("backsight", row), row);
        if (!text("station", row).equals(text("station", firstOf(row)))) {
          placed.add(text("backsight", row));
        }
      }
    }
    first.keySet().removeAll(placed);
  }

  static Arguments applyTo(Arguments arguments, Progress progress) {
    Optional<Layer> points =
        arguments.findLayer(Inputs.POINTS).filter(has(AssumedDatum.FIELD, "id", "east"));
    Optional<Layer> rows =
        arguments
            .findLayer(Inputs.OBSERVATIONS)
            .filter(has("kind", "station", "backsight", "target", "value", "setup"));
    if (points.isEmpty() || rows.isEmpty()) {
      return arguments;
    }
    LoneBacksights lone = new LoneBacksights(points.get(), rows.get(), arguments.angleUnit());
    if (lone.first.isEmpty()) {
      return arguments;
    }
    progress.warn(Message.of("collector.lone_backsight", Argument.points(lone.first.keySet())));
    return arguments.with(
        Inputs.OBSERVATIONS,
        rows.get().withColumns(rows.get().columns().stream().map(lone::rewritten).toList()));
  }

  private static Predicate<Layer> has(String... fields) {
    return layer -> Arrays.stream(fields).allMatch(layer::has);
  }

  private String text(String field, int row) {
    return rows.column(field).string(row);
  }

  private boolean isAngle(int row) {
    return text("kind", row).equals(Kinds.ANGLE.name()) && !text("setup", row).isEmpty();
  }

  private int firstOf(int row) {
    return isAngle(row) ? first.getOrDefault(text("backsight", row), -1) : -1;
  }

  private Column rewritten(Column column) {
    if (column.name().equals("setup")) {
      return joined(column);
    }
    IntFunction<@Nullable String> anew =
        switch (column.name()) {
          case "kind" -> row -> Kinds.DIRECTION.name();
          case "backsight" -> row -> null;
          case "value" -> this::circleReading;
          default -> null;
        };
    return anew == null
        ? column
        : Column.text(
            column.name(),
            row ->
                firstOf(row) >= 0
                    ? anew.apply(row)
                    : column.isNull(row) ? null : column.string(row));
  }

  /** The set-ups on one backsight have one zero, and so become one. */
  private Column joined(Column setup) {
    Map<String, Integer> joins = new HashMap<>();
    IntStream.range(0, rows.size())
        .filter(row -> firstOf(row) >= 0)
        .forEach(row -> joins.put(setup.string(row), firstOf(row)));
    return setup.from(row -> joins.getOrDefault(setup.string(row), row));
  }

  /** The angle was brought to face 1, but the zenith reading of its sighting, just before, not. */
  private String circleReading(int row) {
    double angle = unit.parse(text("value", row));
    for (int other = row - 1; other >= 0 && isBeside(other, row); other--) {
      if (text("kind", other).equals(Kinds.ZENITH.name())
          && unit.parse(text("value", other)) > Math.PI
          && !Double.isNaN(angle)) {
        return AngleUnit.DMS.format(Angles.positive(angle + Math.PI), 5);
      }
    }
    return text("value", row);
  }

  private boolean isBeside(int other, int row) {
    return !isAngle(other)
        && text("target", other).equals(text("target", row))
        && text("setup", other).equals(text("setup", row));
  }
}
