package org.surveynet.internal.classical;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.surveynet.internal.figures.Triangle;
import org.surveynet.internal.network.Side;
import org.surveynet.internal.sparse.DisjointSets;

/** Tells whether triangles form a single chain, each sharing one side with the next. */
final class TriangleChain {
  private TriangleChain() {}

  /** The triangles on each side. */
  static Map<Long, List<Integer>> bySide(List<Triangle> triangles) {
    Map<Long, List<Integer>> on = new LinkedHashMap<>();
    for (int k = 0; k < 3 * triangles.size(); k++) {
      Side side = triangles.get(k / 3).opposite(k % 3);
      on.computeIfAbsent(Side.key(side.from(), side.to()), key -> new ArrayList<>()).add(k / 3);
    }
    return on;
  }

  static boolean isSingle(List<Triangle> triangles) {
    int[] neighbours = new int[triangles.size()];
    DisjointSets joined = new DisjointSets(triangles.size());
    int links = 0;
    for (List<Integer> shared : bySide(triangles).values()) {
      if (shared.size() > 2
          || (shared.size() == 2
              && (++neighbours[shared.get(0)] > 2
                  || ++neighbours[shared.get(1)] > 2
                  || !joined.union(shared.get(0), shared.get(1))))) {
        return false;
      }
      links += shared.size() - 1;
    }
    return links == triangles.size() - 1;
  }
}
