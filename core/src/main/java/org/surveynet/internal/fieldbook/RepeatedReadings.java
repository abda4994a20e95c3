package org.surveynet.internal.fieldbook;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.surveynet.internal.geodesy.Angles;
import org.surveynet.internal.network.Kind;
import org.surveynet.internal.text.Progress;

/** Reduces the readings of one angle or length to their weighted mean. */
final class RepeatedReadings {
  private RepeatedReadings() {}

  static Means of(List<Reading> readings) {
    return mean(readings, each(readings, Reading::basicValue), statedSds(readings), Double.NaN);
  }

  /** Where both faces are read, each face's mean counts half, so the index error drops out. */
  static Means ofZeniths(List<Reading> readings) {
    IntToDoubleFunction ofFace =
        face ->
            readings.stream()
                .mapToDouble(Reading::basicValue)
                .filter(reading -> Faces.ofZenith(reading) == face)
                .map(Rounds::zenith)
                .average()
                .orElse(Double.NaN);
    double faceDifference = ofFace.applyAsDouble(1) - ofFace.applyAsDouble(2);
    double index = Double.isNaN(faceDifference) ? 0 : faceDifference / 2;
    if (Math.abs(index) > Residual.APART) {
      throw readings.get(0).refusal("reduce.zenith_faces");
    }
    double[] zeniths =
        each(
            readings,
            r ->
                Rounds.zenith(r.basicValue())
                    + (Faces.ofZenith(r.basicValue()) == 2 ? index : -index));
    return mean(readings, zeniths, statedSds(readings), faceDifference);
  }

  /** Of values that were brought to face 1. Each face counts half, so the collimation drops out. */
  static Means ofAzimuths(List<Reading> readings, double[] values, int[] faces) {
    IntToDoubleFunction ofFace =
        face ->
            IntStream.range(0, faces.length)
                .filter(k -> faces[k] == face)
                .mapToDouble(k -> Angles.wrap(values[k] - values[0]))
                .average()
                .orElse(Double.NaN);
    double faceDifference = ofFace.applyAsDouble(1) - ofFace.applyAsDouble(2);
    double half = Math.abs(faceDifference / 2) <= Residual.APART ? faceDifference / 2 : 0;
    double[] freed =
        IntStream.range(0, faces.length)
            .mapToDouble(k -> values[k] + (faces[k] == 2 ? half : -half))
            .toArray();
    return mean(readings, freed, statedSds(readings), faceDifference);
  }

  static Means ofRepetitions(List<Reading> readings, Repetition.Errors errors, Progress progress) {
    double[] angles = new double[readings.size()];
    double[] sds = statedSds(readings);
    for (int k = 0; k < angles.length; k++) {
      Reading reading = readings.get(k);
      Technique.Repeated repeated = (Technique.Repeated) reading.technique();
      boolean rough = !Double.isNaN(repeated.rough());
      if (!rough && reading.value() < Angles.TURN) {
        progress.warn(reading.at("reduce.no_rough_angle"));
      }
      angles[k] =
          reading
              .kind()
              .toBasic(
                  rough
                      ? Repetition.angle(reading.value(), repeated.count(), repeated.rough())
                      : reading.value() / repeated.count());
      sds[k] =
          sds[k] > 0 ? sds[k] : Repetition.sd(errors.aiming(), errors.reading(), repeated.count());
    }
    return mean(readings, angles, sds, Double.NaN);
  }

  private static double[] statedSds(List<Reading> readings) {
    return each(readings, r -> r.weight().sd());
  }

  private static double[] each(List<Reading> readings, ToDoubleFunction<Reading> figure) {
    return readings.stream().mapToDouble(figure).toArray();
  }

  /** The stated weights, or else those of the standard deviations if every reading has one. */
  private static double[] weights(List<Reading> readings, double[] sds) {
    boolean stated = Arrays.stream(sds).allMatch(sd -> sd > 0);
    double[] relative = each(readings, r -> r.weight().relative());
    return IntStream.range(0, sds.length)
        .mapToDouble(k -> relative[k] > 0 ? relative[k] : stated ? Math.pow(sds[0] / sds[k], 2) : 1)
        .toArray();
  }

  /** On two faces, two readings make a round and the index error takes a degree of freedom. */
  private static Means mean(
      List<Reading> readings, double[] values, double[] sds, double faceDifference) {
    int n = values.length;
    Kind kind = readings.get(0).kind();
    double[] weights = weights(readings, sds);
    Mean mean = Mean.of(values, weights, kind.angular());
    double sd =
        Math.sqrt(IntStream.range(0, n).mapToDouble(k -> Math.pow(weights[k] * sds[k], 2)).sum())
            / Arrays.stream(weights).sum();
    boolean twoFaces = !Double.isNaN(faceDifference);
    ReducedObservation observation =
        new ReducedObservation(
            readings.get(0),
            kind.fromBasic(mean.value()),
            twoFaces ? sd * Math.sqrt(2) : sd,
            n,
            twoFaces ? n / 2.0 : kind.angular() ? n : Double.NaN,
            mean.scatter()
                .times(!twoFaces ? 1 : n > 2 ? Math.sqrt((n - 1.0) / (n - 2)) : Double.NaN),
            null);
    return new Means(
        List.of(observation),
        IntStream.range(0, n)
            .mapToObj(
                k ->
                    Residual.fromBasic(
                        readings.get(k),
                        mean.residuals()[k],
                        faceDifference,
                        mean.doubtful().get(k)))
            .toList());
  }
}
