package org.surveynet.internal.spreadsheet;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;

/** Fetches the next batch of items on another core while the present one is used. */
final class ReadAhead<T> implements Iterator<T> {
  private static final int BATCH = 4096;

  private final Iterator<T> source;
  private Iterator<T> present;
  private @Nullable CompletableFuture<List<T>> following;

  ReadAhead(Iterator<T> source) {
    this.source = source;
    present = begin(fetch());
  }

  private List<T> fetch() {
    List<T> batch = new ArrayList<>();
    while (batch.size() < BATCH && source.hasNext()) {
      batch.add(source.next());
    }
    return batch;
  }

  private Iterator<T> begin(List<T> batch) {
    following = batch.size() < BATCH ? null : CompletableFuture.supplyAsync(this::fetch);
    return batch.iterator();
  }

  @Override
  public boolean hasNext() {
    if (!present.hasNext() && following != null) {
      try {
        present = begin(following.join());
      } catch (CompletionException e) {
        if (e.getCause() instanceof Error error) {
          throw error;
        }
        throw e.getCause() instanceof RuntimeException cause ? cause : e;
      }
    }
    return present.hasNext();
  }

  @Override
  public T next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    return present.next();
  }
}
