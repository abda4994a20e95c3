package org.surveynet.internal.fieldbook;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.surveynet.internal.text.Progress;

/**
 * Readings that check each other, such as the directions of a set-up. Least squares gives each
 * quantity its value, and finds what the readings share: the orientations of the rounds and the
 * instrument's errors. Bad readings are found one at a time, by Baarda's data snooping.
 */
final class Series {
  /** Below this redundancy number nothing checks a reading. */
  private static final double UNCHECKED = 1e-3;

  /** A reading whose w² is within this of the worst explains the residuals as well. */
  private static final double RIVAL = 4;

  /**
   * One reading.
   *
   * @param quantity the same for the readings of one unknown value
   * @param offset from a rough value
   * @param terms its derivatives by the shared unknowns
   */
  record Member(int reading, Object quantity, double offset, double sd, double[] terms) {
    double weight() {
      return 1 / (sd * sd);
    }
  }

  /** How far a reading lies from what the others give, and that in standard deviations. */
  record Test(int reading, double error, double w) {}

  /**
   * A disagreement.
   *
   * @param taken the readings without which the rest agree
   * @param suspects those, and the readings that would explain it as well
   */
  record Outlier(List<Test> taken, Set<Integer> suspects) {
    boolean isLocated() {
      return taken.size() == suspects.size();
    }

    double w() {
      return taken.stream().mapToDouble(Test::w).max().orElseThrow();
    }

    double error() {
      return Math.abs(taken.get(taken.size() - 1).error());
    }
  }

  /** The outliers, and the tests of the readings that are left. */
  record Outcome(List<Outlier> outliers, List<Test> rest) {}

  private final List<Member> members;
  private final double[] priors;

  /** With the standard deviation of each shared unknown about zero. */
  Series(List<Member> members, double[] priors) {
    this.members = members;
    this.priors = priors;
  }

  Outcome snoop(double limit, Progress progress) {
    List<Member> active = new ArrayList<>(members);
    List<Outlier> outliers = new ArrayList<>();
    while (true) {
      progress.checkpoint();
      List<Test> tests = test(active);
      // Of two that are equally bad the later goes, so that the first reading of a name stands.
      Test worst =
          tests.stream()
              .reduce(
                  (a, b) ->
                      b.w() > a.w() * (b.reading() > a.reading() ? 1 - 1e-6 : 1 + 1e-6) ? b : a)
              .orElse(null);
      if (worst == null || worst.w() <= limit) {
        return new Outcome(outliers, tests);
      }
      active.removeIf(m -> m.reading() == worst.reading());
      Outlier outlier =
          outliers.stream()
              .filter(o -> o.suspects().contains(worst.reading()))
              .findFirst()
              .orElseGet(
                  () -> {
                    outliers.add(new Outlier(new ArrayList<>(), new TreeSet<>()));
                    return outliers.get(outliers.size() - 1);
                  });
      outlier.taken().add(worst);
      tests.stream()
          .filter(t -> t.w() * t.w() > worst.w() * worst.w() * (1 - 1e-4) - RIVAL)
          .forEach(t -> outlier.suspects().add(t.reading()));
    }
  }

  /** The quantities are eliminated by taking each reading from the weighted mean of its own. */
  private List<Test> test(List<Member> active) {
    List<Member> centred = new ArrayList<>();
    List<Double> ownShare = new ArrayList<>();
    for (List<Member> same :
        active.stream()
            .collect(
                Collectors.groupingBy(Member::quantity, LinkedHashMap::new, Collectors.toList()))
            .values()) {
      double total = same.stream().mapToDouble(Member::weight).sum();
      double offset = same.stream().mapToDouble(m -> m.weight() * m.offset()).sum() / total;
      double[] terms = new double[priors.length];
      same.forEach(m -> Arrays.setAll(terms, k -> terms[k] + m.weight() * m.terms()[k] / total));
      for (Member m : same) {
        double[] own =
            IntStream.range(0, terms.length).mapToDouble(k -> m.terms()[k] - terms[k]).toArray();
        centred.add(new Member(m.reading(), m.quantity(), m.offset() - offset, m.sd(), own));
        ownShare.add(m.weight() / total);
      }
    }
    double[][] cofactors = cofactors(centred);
    double[] right = new double[priors.length];
    centred.forEach(
        m -> Arrays.setAll(right, k -> right[k] + m.weight() * m.terms()[k] * m.offset()));
    double[] shared = times(cofactors, right);
    List<Test> tests = new ArrayList<>();
    for (int k = 0; k < centred.size(); k++) {
      Member m = centred.get(k);
      double redundancy =
          1 - ownShare.get(k) - m.weight() * dot(m.terms(), times(cofactors, m.terms()));
      double residual = m.offset() - dot(m.terms(), shared);
      if (redundancy > UNCHECKED) {
        tests.add(
            new Test(
                m.reading(),
                residual / redundancy,
                Math.abs(residual) / (m.sd() * Math.sqrt(redundancy))));
      }
    }
    return tests;
  }

  private double[][] cofactors(List<Member> centred) {
    double[][] normal = new double[priors.length][priors.length];
    for (int a = 0; a < priors.length; a++) {
      normal[a][a] = 1 / (priors[a] * priors[a]);
      for (Member m : centred) {
        for (int b = 0; b < priors.length; b++) {
          normal[a][b] += m.weight() * m.terms()[a] * m.terms()[b];
        }
      }
    }
    return priors.length == 0
        ? normal
        : new LUDecomposition(MatrixUtils.createRealMatrix(normal))
            .getSolver()
            .getInverse()
            .getData();
  }

  private static double[] times(double[][] matrix, double[] vector) {
    return Arrays.stream(matrix).mapToDouble(row -> dot(row, vector)).toArray();
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int k = 0; k < a.length; k++) {
      sum += a[k] * b[k];
    }
    return sum;
  }
}
