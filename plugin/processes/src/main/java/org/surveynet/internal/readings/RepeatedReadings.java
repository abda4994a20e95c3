package org.surveynet.internal.readings;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.declare.Param;
import org.surveynet.internal.fieldbook.Mean;
import org.surveynet.internal.fieldbook.Repetition;
import org.surveynet.internal.fieldbook.Rounds;
import org.surveynet.internal.geodesy.Angles;
import org.surveynet.internal.output.ObservationRows;

/** Reduces readings of one angle or length to their mean. */
public final class RepeatedReadings {
  private static final Param<Double> SD_AIMING = Param.number("sd_aiming", 0, 1e4).advanced();
  private static final Param<Double> SD_READING = Param.number("sd_reading", 0, 1e4).advanced();

  public static final List<Param<?>> PARAMS = List.of(SD_AIMING, SD_READING);

  private final Readings book;

  RepeatedReadings(Readings book) {
    this.book = book;
  }

  void lengths(String kind, List<Integer> rows) {
    mean(
        kind,
        rows,
        book.cells("value")::number,
        row -> book.cells("sd").deviation(row, false, Math.abs(book.cells("value").number(row))));
  }

  void angles(String kind, List<Integer> rows) {
    mean(
        kind,
        rows,
        row -> book.cells("value").angle(row, book.unit),
        row -> book.cells("sd").deviation(row, true, 0));
  }

  void repetitions(List<Integer> rows) {
    mean("angle", rows, this::repeated, this::sdOfRepeated);
  }

  /** Where both faces are read, each face's mean counts half, so the index error drops out. */
  void zenith(List<Integer> rows) {
    IntToDoubleFunction reading = row -> book.cells("value").angle(row, book.unit);
    IntPredicate second = row -> Math.sin(reading.applyAsDouble(row)) < 0;
    ToDoubleFunction<Boolean> ofFace =
        face ->
            rows.stream()
                .filter(row -> second.test(row) == face)
                .mapToDouble(row -> Rounds.zenith(reading.applyAsDouble(row)))
                .average()
                .orElse(Double.NaN);
    double index = (ofFace.applyAsDouble(false) - ofFace.applyAsDouble(true)) / 2;
    if (Math.abs(index) > Readings.APART) {
      throw book.table.error(
          Problem.BAD_VALUE,
          rows.get(0),
          "the zenith readings on the two faces do not add up to a full turn. Check them and"
              + " --angle-unit.");
    }
    Map<String, Object> o =
        mean(
            "zenith",
            rows,
            row ->
                Rounds.zenith(reading.applyAsDouble(row))
                    + (Double.isNaN(index) ? 0 : second.test(row) ? index : -index),
            row -> book.cells("sd").deviation(row, true, 0));
    if (!Double.isNaN(index)) {
      o.put("rounds", rows.size() / 2.0);
      Stream.of("sd_one", "sd_mean", "avg_err", "prob_err", "limit_err")
          .forEach(
              field ->
                  o.computeIfPresent(
                      field,
                      (f, error) ->
                          (double) error * Math.sqrt((rows.size() - 1.0) / (rows.size() - 2))));
      rows.forEach(row -> book.collimation[row] = 2 * index / Angles.ARCSECOND);
    }
  }

  /**
   * Weights come from the field weight, or else from the standard deviations if every reading has
   * one.
   */
  private Map<String, Object> mean(
      String kind, List<Integer> rows, IntToDoubleFunction value, IntToDoubleFunction sd) {
    boolean angular = Readings.isAngular(kind);
    double[] sds = rows.stream().mapToDouble(sd::applyAsDouble).toArray();
    boolean stated = Arrays.stream(sds).allMatch(s -> s > 0);
    double[] weights =
        IntStream.range(0, sds.length)
            .mapToDouble(
                k ->
                    book.cells("weight").text(rows.get(k)) != null
                        ? book.cells("weight").positive(rows.get(k))
                        : stated ? Math.pow(sds[0] / sds[k], 2) : 1)
            .toArray();
    Mean mean =
        Mean.of(rows.stream().mapToDouble(value::applyAsDouble).toArray(), weights, angular);
    Map<String, Object> o =
        book.observation(
            kind, rows.get(0), mean.value(), rows.size(), mean.sdOfUnitWeight(), mean.sdOfMean());
    o.put("avg_err", ObservationRows.small(mean.averageError(), angular));
    o.put(
        "sd",
        ObservationRows.small(
            Math.sqrt(
                    IntStream.range(0, sds.length)
                        .mapToDouble(k -> Math.pow(weights[k] * sds[k], 2))
                        .sum())
                / Arrays.stream(weights).sum(),
            angular));
    o.put("rounds", angular ? (double) rows.size() : Double.NaN);
    IntStream.range(0, rows.size())
        .forEach(
            k -> book.mark(rows.get(k), mean.residuals()[k], angular, mean.doubtful().get(k), o));
    return o;
  }

  private int count(int row) {
    book.table.required("count").requiredText(row);
    return (int) Math.max(1, book.cells("count").positive(row));
  }

  private double repeated(int row) {
    double total = book.cells("value").angle(row, book.unit);
    double rough = book.cells("rough").angle(row, book.unit);
    if (Double.isNaN(rough) && total < Angles.TURN) {
      book.run.warn(
          book.table.layer().where(row)
              + ": without the field rough, the circle is taken not to have passed a full turn.");
    }
    return Double.isNaN(rough) ? total / count(row) : Repetition.angle(total, count(row), rough);
  }

  private double sdOfRepeated(int row) {
    double own = book.cells("sd").deviation(row, true, 0);
    return own > 0
        ? own
        : Angles.ARCSECOND
            * Repetition.sd(
                book.arguments.find(SD_AIMING).orElse(Double.NaN),
                book.arguments.find(SD_READING).orElse(Double.NaN),
                count(row));
  }
}
