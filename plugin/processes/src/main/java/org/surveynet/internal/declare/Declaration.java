package org.surveynet.internal.declare;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** A process: what it is called, takes and gives, and what it does. */
public record Declaration(
    String name,
    String title,
    String description,
    List<Param<?>> params,
    List<Output> outputs,
    Consumer<Run> body) {

  /** Joins groups of parameters in order. */
  @SafeVarargs
  public static List<Param<?>> params(List<? extends Param<?>>... groups) {
    List<Param<?>> all = new ArrayList<>();
    for (List<? extends Param<?>> group : groups) {
      all.addAll(group);
    }
    return List.copyOf(all);
  }
}
