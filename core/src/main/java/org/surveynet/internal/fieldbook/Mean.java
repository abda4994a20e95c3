package org.surveynet.internal.fieldbook;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.surveynet.internal.geodesy.Angles;

/**
 * The weighted mean of repeated measurements of one quantity, with Bessel's errors. Errors are NaN
 * for a single measurement.
 *
 * @param residuals mean minus measurement
 * @param doubtful the measurements that Chauvenet's criterion would reject; they stay in the mean
 */
public record Mean(
    double value,
    double[] residuals,
    double sdOfUnitWeight,
    double sdOfMean,
    double averageError,
    BitSet doubtful) {

  public static Mean of(double[] values, double[] weights, boolean angular) {
    int n = values.length;
    double[] offsets =
        Arrays.stream(values)
            .map(x -> angular ? Angles.wrap(x - values[0]) : x - values[0])
            .toArray();
    double total = Arrays.stream(weights).sum();
    double shift = IntStream.range(0, n).mapToDouble(i -> weights[i] * offsets[i]).sum() / total;
    double[] residuals = Arrays.stream(offsets).map(x -> shift - x).toArray();
    double[] scaled =
        IntStream.range(0, n).mapToDouble(i -> residuals[i] * Math.sqrt(weights[i])).toArray();
    double toTrue = n > 1 ? Math.sqrt(n / (n - 1.0)) : Double.NaN;
    double sd = standardError(scaled) * toTrue;
    return new Mean(
        angular ? Angles.positive(values[0] + shift) : values[0] + shift,
        residuals,
        sd,
        sd / Math.sqrt(total),
        averageError(scaled) * toTrue,
        chauvenet(scaled, sd));
  }

  /** A residual is doubtful if fewer than half a measurement of the series should be so far out. */
  private static BitSet chauvenet(double[] residuals, double sd) {
    BitSet doubtful = new BitSet();
    double limit =
        new NormalDistribution().inverseCumulativeProbability(1 - 0.25 / residuals.length) * sd;
    IntStream.range(0, residuals.length)
        .filter(i -> Math.abs(residuals[i]) > limit)
        .forEach(doubtful::set);
    return doubtful;
  }

  /** √([ΔΔ] / n) of true errors. */
  public static double standardError(double... errors) {
    return Math.sqrt(Arrays.stream(errors).map(e -> e * e).sum() / errors.length);
  }

  /** [|Δ|] / n of true errors. */
  public static double averageError(double... errors) {
    return Arrays.stream(errors).map(Math::abs).sum() / errors.length;
  }

  static double median(double[] values) {
    double[] sorted = Arrays.stream(values).sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }

  Scatter scatter() {
    return new Scatter(sdOfUnitWeight, sdOfMean, averageError);
  }
}
