package org.surveynet.internal.declare;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Progress;
import org.surveynet.internal.text.Wording;

/** A process: what it is called, takes and gives, and what it does. */
public record Declaration(
    String name, List<Param<?>> params, List<Output> outputs, Consumer<Run> body) {

  public Message title() {
    return Message.of("process." + name);
  }

  public Message description() {
    return Message.of("process." + name + ".help");
  }

  /**
   * Does the work, for any front end.
   *
   * @param wording for the messages that the work itself writes into layers
   * @throws org.surveynet.internal.text.Refusal if the input cannot be used
   */
  public Result run(Arguments arguments, Wording wording, Progress progress) {
    Run run = new Run(this, arguments, wording, progress);
    run.phase(Message.of("phase.read_layers"), 0.05);
    body.accept(run);
    run.checkpoint();
    return run.result();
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
