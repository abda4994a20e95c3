package org.surveynet.internal.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.surveynet.internal.text.AngleUnit;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Progress;
import org.surveynet.internal.text.Wording;

/**
 * Hears the messages of one command, words them for its channel, and remembers the warnings and
 * notes.
 */
final class Console implements Progress {
  private final Channel channel;
  private final Map<String, Message> warnings = new LinkedHashMap<>();
  private final Map<String, Message> notes = new LinkedHashMap<>();
  private Wording wording;
  private double done;

  Console(Channel channel, String process) {
    this.channel = channel;
    wording = channel.wording(process);
  }

  Channel channel() {
    return channel;
  }

  Wording wording() {
    return wording;
  }

  /** For all that is said from here on, an error included. */
  void showAnglesIn(AngleUnit unit) {
    wording = wording.with(unit);
  }

  @Override
  public void phase(Message step, double fraction) {
    done = Math.max(done, fraction);
    channel.progress(done, wording.say(step));
  }

  @Override
  public synchronized void warn(Message warning) {
    String text = wording.say(warning);
    if (warnings.putIfAbsent(text, warning) == null) {
      channel.remark(Channel.Remark.WARNING, text);
    }
  }

  List<Message> warnings() {
    return List.copyOf(warnings.values());
  }

  @Override
  public synchronized void note(Message note) {
    String text = wording.say(note);
    if (notes.putIfAbsent(text, note) == null) {
      channel.remark(Channel.Remark.NOTE, text);
    }
  }

  List<Message> notes() {
    return List.copyOf(notes.values());
  }

  void error(Message error) {
    channel.remark(Channel.Remark.ERROR, wording.say(error));
  }
}
