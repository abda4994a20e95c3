package org.surveynet.internal.sparse;

import java.util.Arrays;
import java.util.function.Consumer;

/**
 * Lists of ints under the keys 0 to n - 1, in two flat arrays. Items keep the order they came in.
 */
public final class Buckets {
  private final int[] start;
  private final int[] items;

  /** Takes one item under one key. */
  public interface Sink {
    void put(int key, int item);
  }

  /** Runs the source twice, to count and to fill; it must give the same items each time. */
  public Buckets(int keys, Consumer<Sink> source) {
    int[] first = new int[keys + 1];
    source.accept((key, item) -> first[key + 1]++);
    for (int k = 0; k < keys; k++) {
      first[k + 1] += first[k];
    }
    int[] filled = new int[first[keys]];
    int[] next = Arrays.copyOf(first, keys);
    source.accept((key, item) -> filled[next[key]++] = item);
    start = first;
    items = filled;
  }

  public int keys() {
    return start.length - 1;
  }

  public int size(int key) {
    return start[key + 1] - start[key];
  }

  public int get(int key, int index) {
    return items[start[key] + index];
  }

  public int[] of(int key) {
    return Arrays.copyOfRange(items, start[key], start[key + 1]);
  }

  /** The same lists with every item once. Items must lie in the range of the keys. */
  public Buckets distinct() {
    return new Buckets(
        keys(),
        sink -> {
          int[] seenUnder = new int[keys()];
          for (int key = 0; key < keys(); key++) {
            for (int i = start[key]; i < start[key + 1]; i++) {
              if (seenUnder[items[i]] != key + 1) {
                seenUnder[items[i]] = key + 1;
                sink.put(key, items[i]);
              }
            }
          }
        });
  }
}
