package org.surveynet.internal.figures;

import java.util.Arrays;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.surveynet.internal.geodesy.Angles;

/** The building blocks of conditions. */
final class Formulas {
  static final Formula ZERO = constant(0);

  private Formulas() {}

  /** A weighted sum that is built term by term. */
  static final class Sum implements Formula {
    private Formula[] terms = new Formula[2];
    private double[] weights = new double[2];
    private int size;
    private double constant;

    Sum add(double weight, Formula term) {
      if (size == terms.length) {
        terms = Arrays.copyOf(terms, 2 * size);
        weights = Arrays.copyOf(weights, 2 * size);
      }
      terms[size] = term;
      weights[size++] = weight;
      return this;
    }

    Sum add(double value) {
      constant += value;
      return this;
    }

    @Override
    public double value(double[] observed) {
      double sum = constant;
      for (int i = 0; i < size; i++) {
        sum += weights[i] * terms[i].value(observed);
      }
      return sum;
    }

    @Override
    public void addGradient(double[] observed, double factor, Map<Integer, Double> gradient) {
      for (int i = 0; i < size; i++) {
        terms[i].addGradient(observed, factor * weights[i], gradient);
      }
    }
  }

  private record Observed(int index) implements Formula {
    @Override
    public double value(double[] observed) {
      return observed[index];
    }

    @Override
    public void addGradient(double[] observed, double factor, Map<Integer, Double> gradient) {
      gradient.merge(index, factor, Double::sum);
    }
  }

  private record Applied(
      Formula inner, DoubleUnaryOperator function, DoubleUnaryOperator derivative)
      implements Formula {
    @Override
    public double value(double[] observed) {
      return function.applyAsDouble(inner.value(observed));
    }

    @Override
    public void addGradient(double[] observed, double factor, Map<Integer, Double> gradient) {
      inner.addGradient(
          observed, factor * derivative.applyAsDouble(inner.value(observed)), gradient);
    }
  }

  private record Paired(
      Formula a,
      Formula b,
      DoubleBinaryOperator function,
      DoubleBinaryOperator byA,
      DoubleBinaryOperator byB)
      implements Formula {
    @Override
    public double value(double[] observed) {
      return function.applyAsDouble(a.value(observed), b.value(observed));
    }

    @Override
    public void addGradient(double[] observed, double factor, Map<Integer, Double> gradient) {
      double x = a.value(observed);
      double y = b.value(observed);
      a.addGradient(observed, factor * byA.applyAsDouble(x, y), gradient);
      b.addGradient(observed, factor * byB.applyAsDouble(x, y), gradient);
    }
  }

  static Formula constant(double value) {
    return new Sum().add(value);
  }

  static Formula observed(int index) {
    return new Observed(index);
  }

  static Formula difference(Formula a, Formula b) {
    return new Sum().add(1, a).add(-1, b);
  }

  static Formula wrapped(Formula angle) {
    return new Applied(angle, Angles::wrap, x -> 1);
  }

  static Formula positive(Formula angle) {
    return new Applied(angle, Angles::positive, x -> 1);
  }

  static Formula log(Formula x) {
    return new Applied(x, Math::log, v -> 1 / v);
  }

  static Formula logSin(Formula angle) {
    return new Applied(angle, x -> Math.log(Math.sin(x)), x -> 1 / Math.tan(x));
  }

  static Formula timesSin(Formula length, Formula angle) {
    return new Paired(
        length, angle, (s, z) -> s * Math.sin(z), (s, z) -> Math.sin(z), (s, z) -> s * Math.cos(z));
  }

  static Formula timesCos(Formula length, Formula angle) {
    return new Paired(
        length,
        angle,
        (s, z) -> s * Math.cos(z),
        (s, z) -> Math.cos(z),
        (s, z) -> -s * Math.sin(z));
  }

  static Formula overTan(Formula length, Formula angle) {
    return new Paired(
        length,
        angle,
        (d, z) -> d / Math.tan(z),
        (d, z) -> 1 / Math.tan(z),
        (d, z) -> -d / Math.pow(Math.sin(z), 2));
  }

  static Formula azimuth(Formula east, Formula north) {
    return new Paired(
        east, north, Math::atan2, (e, n) -> n / (e * e + n * n), (e, n) -> -e / (e * e + n * n));
  }

  static Formula length(Formula east, Formula north) {
    return new Paired(
        east, north, Math::hypot, (e, n) -> e / Math.hypot(e, n), (e, n) -> n / Math.hypot(e, n));
  }
}
