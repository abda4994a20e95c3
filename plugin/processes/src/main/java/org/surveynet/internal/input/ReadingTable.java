package org.surveynet.internal.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.cells.Cells;
import org.surveynet.internal.cells.Fields;
import org.surveynet.internal.declare.Arguments;
import org.surveynet.internal.declare.Param;
import org.surveynet.internal.fieldbook.Faces;
import org.surveynet.internal.fieldbook.FieldBook;
import org.surveynet.internal.fieldbook.Reading;
import org.surveynet.internal.fieldbook.Setup;
import org.surveynet.internal.fieldbook.Sighting;
import org.surveynet.internal.fieldbook.Technique;
import org.surveynet.internal.network.Kind;
import org.surveynet.internal.network.Kinds;
import org.surveynet.internal.network.Sensor;
import org.surveynet.internal.options.Inputs;
import org.surveynet.internal.table.Layer;
import org.surveynet.internal.text.AngleUnit;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Refusal;
import org.surveynet.internal.weights.Deviation;

/**
 * The field book in a layer with one row for each reading. Its lengths are metres.
 *
 * @param rows the row of each reading in the book, rising; a disabled row has no reading
 */
public record ReadingTable(Fields fields, FieldBook book, List<Integer> rows) {
  /** Leaves a bad reading out of its mean, and in an adjustment a blunder out of the network. */
  public static final Param<Boolean> REJECT = Param.flag("reject");

  /** All the enabled rows. */
  public static ReadingTable read(Fields table, Arguments arguments) {
    Stream.of("kind", "station", "target", "value").forEach(table::required);
    return read(
        table,
        IntStream.range(0, table.layer().size())
            .filter(row -> table.cells("enabled").truth(row, true))
            .boxed()
            .toList(),
        Cells::requiredText,
        arguments);
  }

  /** Some rows, with the name of the point that a cell means. */
  static ReadingTable read(
      Fields table,
      List<Integer> rows,
      BiFunction<Cells, Integer, String> point,
      Arguments arguments) {
    RowReader reader = new RowReader(table, point, arguments);
    Map<Integer, List<Reading>> disabled = new HashMap<>();
    reader
        .disabled()
        .forEach(
            (row, reading) ->
                disabled
                    .computeIfAbsent(
                        -1 - Collections.binarySearch(rows, row), next -> new ArrayList<>())
                    .add(reading));
    return new ReadingTable(
        table, new FieldBook(rows.stream().map(reader::reading).toList(), disabled), rows);
  }

  /** Whether a disabled row shows that face 2 was used. */
  static boolean hasDisabledFaceTwo(Fields table, Arguments arguments) {
    return new RowReader(table, Cells::requiredText, arguments)
        .disabled().values().stream()
            .anyMatch(r -> r.is(Kinds.ZENITH) && Math.sin(r.kind().toBasic(r.value())) < 0);
  }

  public Layer layer() {
    return fields.layer();
  }

  /** The index of a row's reading; negative if it has none. */
  public int readingOf(int row) {
    return Math.max(-1, Collections.binarySearch(rows, row));
  }

  /** Reads only the cells that a row's kind uses. */
  private static final class RowReader {
    private final Fields table;
    private final AngleUnit unit;
    private final Deviation.Sum sum;

    private final BiFunction<Cells, Integer, String> point;
    private final double metres;

    RowReader(Fields table, BiFunction<Cells, Integer, String> point, Arguments arguments) {
      this.table = table;
      this.point = point;
      unit = arguments.angleUnit();
      sum = InstrumentOptions.sum(arguments);
      metres = Inputs.lengthUnit(arguments);
    }

    /** The disabled rows that can be read, in their order. */
    Map<Integer, Reading> disabled() {
      Cells enabled = cells("enabled");
      Map<Integer, Reading> readings = new LinkedHashMap<>();
      IntStream.range(0, table.layer().size())
          .filter(row -> !enabled.truth(row, true))
          .forEach(row -> ifReadable(() -> reading(row)).ifPresent(r -> readings.put(row, r)));
      return readings;
    }

    /** For cells that only help to tell a face, and may hold anything. */
    private static <T> Optional<T> ifReadable(Supplier<T> cells) {
      try {
        return Optional.of(cells.get());
      } catch (Refusal unreadable) {
        return Optional.empty();
      }
    }

    /** A tape gives a distance and a repetition an angle. */
    Reading reading(int row) {
      String word = cells("kind").kind(row);
      Kind kind =
          switch (word) {
            case "tape" -> Kinds.DISTANCE;
            case "repetition" -> Kinds.ANGLE;
            default ->
                Kinds.named(word)
                    .filter(RowReader::hasOneValue)
                    .orElseThrow(() -> unknownKind(row));
          };
      Sighting sighting = sighting(row, kind);
      boolean taped = word.equals("tape");
      double value = value(row, kind, taped);
      return new Reading(
          new Reading.Line(
              table.layer().rowNumber().applyAsInt(row),
              table.layer().where(row),
              table.layer().row(row)),
          sighting,
          kind,
          value,
          taped ? bay(row) : word.equals("repetition") ? repetition(row) : Technique.DIRECT,
          taped ? Reading.Weight.UNSTATED : weight(row, kind, value),
          new Reading.LevelSection(cells("length_km").number(row), cells("n_setups").number(row)));
    }

    private static boolean hasOneValue(Kind kind) {
      return !kind.isVector() && !kind.isCoordinate();
    }

    private Refusal unknownKind(int row) {
      Cells kind = cells("kind");
      List<String> names =
          Kinds.MEASURED.stream().filter(RowReader::hasOneValue).map(Kind::name).toList();
      return kind.error(
          Problem.BAD_VALUE,
          row,
          Message.of(
              "reduce.unknown_kind", kind.heading(), kind.requiredText(row), Argument.all(names)));
    }

    private Sighting sighting(int row, Kind kind) {
      return new Sighting(
          new Setup(
              point.apply(cells("station"), row),
              text("setup", row),
              metres * cells("hi").number(row)),
          text("round", row),
          kind.angular()
              ? cells("face").face(row)
              : ifReadable(() -> cells("face").face(row)).orElse(Faces.UNKNOWN),
          kind.sensor() == Sensor.ANGLE && cells("backsight").text(row) != null
              ? point.apply(cells("backsight"), row)
              : "",
          point.apply(cells("target"), row),
          metres * cells("ht").number(row));
    }

    private double value(int row, Kind kind, boolean taped) {
      Cells cells = cells("value");
      double value =
          kind.angular()
              ? cells.angle(row, unit)
              : metres * (taped ? cells.positive(row) : cells.number(row));
      if (Double.isNaN(value)) {
        throw cells.empty(row);
      }
      return value;
    }

    /** The rounds of a direction set count alike. */
    private Reading.Weight weight(int row, Kind kind, double value) {
      return new Reading.Weight(
          Optional.ofNullable(cells("sd").deviation(row, kind.angular()))
              .map(sd -> sd.at(Math.abs(value), sum))
              .orElse(Double.NaN),
          kind.basic().equals(Kinds.DIRECTION) ? Double.NaN : cells("weight").positive(row),
          kind.angular() ? cells("rounds").positive(row) : Double.NaN);
    }

    private Technique bay(int row) {
      return new Technique.Taped(
          orZero("front", row),
          orZero("rear", row),
          cells("temp").number(row),
          orZero("rise", row));
    }

    private Technique repetition(int row) {
      Cells cells = table.required("count");
      double count = cells.positive(row);
      if (count != (int) count) {
        throw cells.error(
            Problem.BAD_VALUE,
            row,
            Message.of("reduce.count_not_whole", cells.heading(), cells.requiredText(row)));
      }
      return new Technique.Repeated((int) count, cells("rough").angle(row, unit));
    }

    private Cells cells(String field) {
      return table.cells(field);
    }

    private String text(String field, int row) {
      return Objects.requireNonNullElse(cells(field).text(row), "");
    }

    private double orZero(String field, int row) {
      double value = cells(field).number(row);
      return Double.isNaN(value) ? 0 : metres * value;
    }
  }
}
