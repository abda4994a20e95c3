package org.surveynet.internal.readings;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.cells.Cells;
import org.surveynet.internal.cells.Fields;
import org.surveynet.internal.fieldbook.Faces;
import org.surveynet.internal.fieldbook.FieldBook;
import org.surveynet.internal.fieldbook.Reading;
import org.surveynet.internal.fieldbook.Setup;
import org.surveynet.internal.fieldbook.Sighting;
import org.surveynet.internal.fieldbook.Technique;
import org.surveynet.internal.network.Kind;
import org.surveynet.internal.network.Kinds;
import org.surveynet.internal.table.Layer;
import org.surveynet.internal.text.AngleUnit;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Refusal;
import org.surveynet.internal.weights.Deviation;

/**
 * A layer of readings, read.
 *
 * @param rows the row of each reading in the book; a disabled row has no reading
 */
public record ReadingTable(Layer layer, FieldBook book, List<Integer> rows) {

  /** From a table with one row for each reading. */
  public static ReadingTable read(Fields table, AngleUnit unit, Deviation.Sum sum) {
    Stream.of("kind", "station", "target", "value").forEach(table::required);
    RowReader reader = new RowReader(table, unit, sum);
    List<Integer> rows =
        IntStream.range(0, table.layer().size()).filter(reader::isEnabled).boxed().toList();
    return new ReadingTable(
        table.layer(), new FieldBook(rows.stream().map(reader::reading).toList()), rows);
  }

  /** Reads only the cells that a row's kind uses. */
  private static final class RowReader {
    private final Fields table;
    private final AngleUnit unit;
    private final Deviation.Sum sum;

    RowReader(Fields table, AngleUnit unit, Deviation.Sum sum) {
      this.sum = sum;
      this.table = table;
      this.unit = unit;
    }

    boolean isEnabled(int row) {
      return cells("enabled").truth(row, true);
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
          new Reading.Line(table.layer().rowNumber().applyAsInt(row), table.layer().where(row)),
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
      boolean circle = kind.basic().equals(Kinds.DIRECTION) || kind.basic().equals(Kinds.ZENITH);
      return new Sighting(
          new Setup(
              cells("station").requiredText(row), text("setup", row), cells("hi").number(row)),
          text("round", row),
          circle ? cells("face").face(row) : Faces.UNKNOWN,
          text("backsight", row),
          cells("target").requiredText(row),
          cells("ht").number(row));
    }

    private double value(int row, Kind kind, boolean taped) {
      Cells cells = cells("value");
      double value =
          kind.angular() ? cells.angle(row, unit) : taped ? cells.positive(row) : cells.number(row);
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
          kind.basic().equals(Kinds.DIRECTION) ? Double.NaN : cells("weight").positive(row));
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
      return Double.isNaN(value) ? 0 : value;
    }
  }
}
