package org.surveynet.internal.readings;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.declare.Param;
import org.surveynet.internal.fieldbook.Mean;
import org.surveynet.internal.fieldbook.TapedRun;
import org.surveynet.internal.options.Inputs;
import org.surveynet.internal.text.Decimals;

/** Reduces the bays of a taped baseline to a distance, and checks out against back. */
public final class TapedBaselines {
  private static final Param<Double> TAPE_EXPANSION =
      Param.number("tape_expansion", 0, 1000).or(12.5).advanced();
  private static final Param<Double> TAPE_TEMPERATURE =
      Param.number("tape_temperature", -50, 60).or(20.0).advanced();

  public static final List<Param<?>> PARAMS = List.of(TAPE_EXPANSION, TAPE_TEMPERATURE);

  private final Readings book;

  TapedBaselines(Readings book) {
    this.book = book;
  }

  /** The rows with one station and round make a run. */
  void tape(List<Integer> rows) {
    Function<Integer, TapedRun.Bay> bay =
        row -> {
          TapedRun.Bay b =
              new TapedRun.Bay(
                  book.cells("value").positive(row)
                      + book.number("front", row, 0)
                      - book.number("rear", row, 0),
                  book.cells("temp").number(row),
                  book.number("rise", row, 0));
          if (Math.abs(b.rise()) >= b.length()) {
            throw book.table.error(
                Problem.BAD_VALUE,
                row,
                "the bay's rise is not less than its length. Give value, front, rear and rise in"
                    + " metres.");
          }
          return b;
        };
    List<TapedRun> runs =
        rows.stream()
            .collect(
                Collectors.groupingBy(
                    row -> List.of(book.text("station", row), book.text("round", row)),
                    LinkedHashMap::new,
                    Collectors.mapping(bay, Collectors.toList())))
            .values()
            .stream()
            .map(
                bays ->
                    TapedRun.of(
                        bays,
                        book.arguments.get(TAPE_EXPANSION) / 1e6,
                        book.arguments.get(TAPE_TEMPERATURE),
                        book.arguments.get(Inputs.MEAN_HEIGHT)))
            .toList();
    double[] lengths = runs.stream().mapToDouble(TapedRun::length).toArray();
    Mean mean = Mean.of(lengths, Arrays.stream(lengths).map(l -> 1).toArray(), false);
    Map<String, Object> o =
        book.observation(
            "distance",
            rows.get(0),
            mean.value(),
            runs.size(),
            mean.sdOfUnitWeight(),
            mean.sdOfMean());
    ToDoubleFunction<ToDoubleFunction<TapedRun>> inMillimetres =
        figure -> 1000 * runs.stream().mapToDouble(figure).average().orElse(0);
    double spread =
        runs.size() < 2
            ? Double.NaN
            : Arrays.stream(lengths).max().orElse(0) - Arrays.stream(lengths).min().orElse(0);
    o.putAll(
        Map.of(
            "c_temp",
            inMillimetres.applyAsDouble(TapedRun::temperature),
            "c_slope",
            inMillimetres.applyAsDouble(TapedRun::slope),
            "c_sea",
            inMillimetres.applyAsDouble(TapedRun::seaLevel),
            "out_back",
            1000 * spread,
            "tolerance",
            1000 * runs.get(0).limit(),
            "rel_n",
            mean.value() / mean.sdOfMean()));
    String baseline = "The baseline " + o.get("station") + "-" + o.get("target");
    if (runs.size() < 2) {
      book.run.warn(baseline + " was taped only once, so it is not checked.");
    } else if (spread > runs.get(0).limit()
        || mean.value() / mean.sdOfMean() < TapedRun.LEAST_RATIO) {
      o.put("flag", "fail");
      book.run.warn(
          baseline
              + " fails: its runs differ by "
              + Decimals.fixed(1000 * spread, 1)
              + " mm against a limit of "
              + Decimals.fixed(1000 * runs.get(0).limit(), 1)
              + " mm, and it reaches "
              + Decimals.ratio(mean.value() / mean.sdOfMean())
              + " against "
              + Decimals.ratio(TapedRun.LEAST_RATIO)
              + ".");
    }
  }
}
