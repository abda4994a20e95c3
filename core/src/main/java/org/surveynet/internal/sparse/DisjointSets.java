package org.surveynet.internal.sparse;

import java.util.Arrays;

/** Union-find over the ints 0 to n - 1. A set is named by its smallest member. */
public final class DisjointSets {
  private final int[] parent;

  public DisjointSets(int size) {
    parent = new int[size];
    Arrays.setAll(parent, i -> i);
  }

  public int find(int member) {
    int m = member;
    while (parent[m] != m) {
      parent[m] = parent[parent[m]];
      m = parent[m];
    }
    return m;
  }

  /** Returns whether the two were in different sets. */
  public boolean union(int first, int second) {
    int a = find(first);
    int b = find(second);
    parent[Math.max(a, b)] = Math.min(a, b);
    return a != b;
  }
}
