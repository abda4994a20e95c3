package org.surveynet.internal.sparse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CholeskyTest {
  /** Rows of up to four columns that lie near each other, with a few long links and a hub. */
  private static SparseRows randomRows(Random random, int columns) {
    IntList starts = new IntList();
    IntList entries = new IntList();
    for (int r = 0; r < 4 * columns; r++) {
      starts.add(entries.size());
      int home = r % columns;
      IntStream.of(
              home,
              r < columns ? home : (home + random.nextInt(9)) % columns,
              r % 50 == 0 ? random.nextInt(columns) : home,
              r % 7 == 0 ? 0 : home)
          .distinct()
          .forEach(entries::add);
    }
    starts.add(entries.size());
    SparseRows rows = new SparseRows(columns, starts.toArray(), entries.toArray());
    IntStream.range(0, entries.size()).forEach(e -> rows.set(e, 0.5 + random.nextDouble()));
    return rows;
  }

  private static Cholesky factor(SparseRows rows, int columns, boolean located, BitSet held) {
    int[] groups = IntStream.rangeClosed(0, columns / 2).map(g -> 2 * g).toArray();
    double[] x =
        IntStream.range(0, columns / 2).mapToDouble(g -> located ? g % 17 : Double.NaN).toArray();
    return new Cholesky(
        new Structure(
            rows, groups, x, IntStream.range(0, columns / 2).mapToDouble(g -> g * 0.1).toArray()),
        rows,
        held,
        1e-12,
        () -> {});
  }

  @ParameterizedTest
  @CsvSource({"2,true", "10,false", "90,true", "400,false", "600,true"})
  void agreesWithDenseInverse(int columns, boolean located) {
    Random random = new Random(columns);
    SparseRows rows = randomRows(random, columns);
    DMatrixRMaj a = new DMatrixRMaj(rows.rows(), columns);
    IntStream.range(0, rows.rows())
        .forEach(
            r ->
                IntStream.range(rows.start(r), rows.end(r))
                    .forEach(e -> a.set(r, rows.column(e), rows.value(e))));
    DMatrixRMaj inverse = CommonOps_DDRM.multTransA(a, a, null);
    CommonOps_DDRM.invert(inverse);
    double[] b = random.doubles(columns).toArray();
    Cholesky factor = factor(rows, columns, located, new BitSet());

    assertThat(factor.solve(b))
        .containsExactly(
            CommonOps_DDRM.mult(inverse, DMatrixRMaj.wrap(columns, 1, b), null).data,
            within(1e-10));
    SelectedInverse selected = factor.invert(() -> {});
    for (int r = 0; r < rows.rows(); r++) {
      for (int e = rows.start(r); e < rows.end(r); e++) {
        int first = rows.column(rows.start(r));
        assertThat(selected.get(first, rows.column(e)))
            .isCloseTo(inverse.get(first, rows.column(e)), within(1e-10));
      }
    }
  }

  @Test
  void dropsAVanishingPivotAndKeepsHeldColumnsAtZero() {
    SparseRows difference = new SparseRows(2, new int[] {0, 2}, new int[] {0, 1});
    difference.set(0, 1);
    difference.set(1, -1);
    assertThat(factor(difference, 2, true, new BitSet()).dropped().cardinality()).isEqualTo(1);

    Cholesky held = factor(difference, 2, true, BitSet.valueOf(new long[] {1}));
    assertThat(held.dropped().isEmpty()).isTrue();
    assertThat(held.solve(new double[] {-3, 3})).containsExactly(0, 3);
  }
}
