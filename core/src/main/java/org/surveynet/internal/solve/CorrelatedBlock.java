package org.surveynet.internal.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.network.Correlation;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.sparse.DisjointSets;
import org.surveynet.internal.text.Refusal;
import org.surveynet.internal.text.Words;

/**
 * Observations that are correlated with each other, and the matrices that make them independent.
 */
final class CorrelatedBlock {
  final int[] members;
  private final DMatrixRMaj correlation;

  /** L and its inverse, where L Lᵀ is the correlation matrix of the members in use. */
  DMatrixRMaj root;

  DMatrixRMaj whitening;

  private CorrelatedBlock(int[] members) {
    this.members = members;
    correlation = CommonOps_DDRM.identity(members.length);
    root = correlation;
    whitening = correlation;
  }

  /** The connected groups of correlated observations among the active ones. */
  static List<CorrelatedBlock> find(Network network, BitSet active) {
    List<Correlation> links =
        network.correlations().stream()
            .filter(c -> c.coefficient() != 0 && active.get(c.first()) && active.get(c.second()))
            .toList();
    if (links.isEmpty()) {
      return List.of();
    }
    DisjointSets sets = new DisjointSets(network.observations().size());
    links.forEach(c -> sets.union(c.first(), c.second()));
    Map<Integer, List<Correlation>> groups =
        links.stream()
            .collect(
                Collectors.groupingBy(
                    c -> sets.find(c.first()), TreeMap::new, Collectors.toList()));
    List<CorrelatedBlock> blocks = new ArrayList<>();
    for (List<Correlation> group : groups.values()) {
      CorrelatedBlock block =
          new CorrelatedBlock(
              group.stream()
                  .flatMapToInt(c -> IntStream.of(c.first(), c.second()))
                  .distinct()
                  .sorted()
                  .toArray());
      for (Correlation c : group) {
        int a = Arrays.binarySearch(block.members, c.first());
        int b = Arrays.binarySearch(block.members, c.second());
        block.correlation.set(a, b, c.coefficient());
        block.correlation.set(b, a, c.coefficient());
      }
      blocks.add(block);
    }
    return blocks;
  }

  /** Factorises the correlations; a member of weight zero is cut loose from the others. */
  void prepare(Network network, double[] weight) {
    int size = members.length;
    DMatrixRMaj used = correlation.copy();
    for (int k = 0; k < size * size; k++) {
      if (k / size != k % size
          && (weight[members[k / size]] == 0 || weight[members[k % size]] == 0)) {
        used.data[k] = 0;
      }
    }
    var cholesky = DecompositionFactory_DDRM.chol(size, true);
    if (!cholesky.decompose(used)) {
      throw new Refusal(
          Problem.BAD_VALUE,
          "The covariances of "
              + network.describe(members[0])
              + " and "
              + Words.count(size - 1, "other value")
              + " are impossible: their matrix is not positive definite. Check their order and"
              + " units.");
    }
    root = cholesky.getT(null);
    whitening = root.copy();
    CommonOps_DDRM.invert(whitening);
  }
}
