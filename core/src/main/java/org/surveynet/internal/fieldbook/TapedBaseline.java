package org.surveynet.internal.fieldbook;

import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/**
 * The runs of a taped baseline, out and back, with their limits.
 *
 * @param ratio the N of the mean's relative error 1:N; NaN for a single run
 */
public record TapedBaseline(List<TapedRun> runs, double ratio) {
  /** A baseline should reach 1:N with this N. */
  public static final double LEAST_RATIO = 25_000;

  /**
   * What the corrections of a tape depend on.
   *
   * @param expansion the share of its length by which it grows for each degree
   * @param standardTemperature at which it has its nominal length
   * @param meanHeight of the baseline above the surface to which it is reduced
   */
  public record Conditions(double expansion, double standardTemperature, double meanHeight) {}

  /** The bays with one station and round make a run. */
  static Means reduce(List<Reading> bays, Conditions tape) {
    List<TapedRun> runs =
        bays.stream()
            .collect(
                Collectors.groupingBy(
                    r -> List.of(r.sighting().station(), r.sighting().round()),
                    LinkedHashMap::new,
                    Collectors.mapping(TapedBaseline::bay, Collectors.toList())))
            .values()
            .stream()
            .map(
                run ->
                    TapedRun.of(
                        run, tape.expansion(), tape.standardTemperature(), tape.meanHeight()))
            .toList();
    double[] lengths = runs.stream().mapToDouble(TapedRun::length).toArray();
    Mean mean = Mean.of(lengths, Arrays.stream(lengths).map(length -> 1).toArray(), false);
    ReducedObservation distance =
        new ReducedObservation(
            bays.get(0),
            mean.value(),
            Double.NaN,
            runs.size(),
            Double.NaN,
            new Scatter(mean.sdOfUnitWeight(), mean.sdOfMean(), Double.NaN),
            new TapedBaseline(runs, mean.value() / mean.sdOfMean()));
    return new Means(List.of(distance), Collections.nCopies(bays.size(), Residual.NONE));
  }

  private static TapedRun.Bay bay(Reading reading) {
    Technique.Taped taped = (Technique.Taped) reading.technique();
    double length = reading.value() + taped.front() - taped.rear();
    if (Math.abs(taped.rise()) >= length) {
      throw reading.refusal("reduce.bay_too_steep");
    }
    return new TapedRun.Bay(length, taped.temperature(), taped.rise());
  }

  /** The mean of one of the runs' corrections. */
  public double mean(ToDoubleFunction<TapedRun> correction) {
    return runs.stream().mapToDouble(correction).average().orElseThrow();
  }

  public boolean isChecked() {
    return runs.size() > 1;
  }

  /** The longest run minus the shortest; NaN for a single run. */
  public double spread() {
    DoubleSummaryStatistics lengths =
        runs.stream().mapToDouble(TapedRun::length).summaryStatistics();
    return isChecked() ? lengths.getMax() - lengths.getMin() : Double.NaN;
  }

  /** The largest spread allowed, by the bays of the first run. */
  public double limit() {
    return runs.get(0).limit();
  }

  public boolean fails() {
    return spread() > limit() || ratio < LEAST_RATIO;
  }
}
