package org.surveynet.internal.network;

/** Two points, by their indices in the network. */
public record Side(int from, int to) {
  /** A well-spread hash key that is the same in either direction. */
  public static long key(int a, int b) {
    return (((long) Math.min(a, b) << 32) | Math.max(a, b)) * 0x9E3779B97F4A7C15L;
  }

  public int other(int end) {
    return end == from ? to : from;
  }
}
