package org.surveynet.internal.declare;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.surveynet.internal.text.Message;

/** A process: what it is called, takes and gives, and what it does. */
public record Declaration(
    String name, List<Param<?>> params, List<Output> outputs, Consumer<Run> body) {

  public Message title() {
    return Message.of("process." + name);
  }

  public Message description() {
    return Message.of("process." + name + ".help");
  }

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
