package org.surveynet.internal.report;

import java.util.ArrayList;
import java.util.List;
import org.surveynet.internal.declare.Summary;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Wording;

/**
 * The summary in a few sentences: the verdict, why, what it does not cover, and the main figures.
 *
 * @param verdict as the summary has it; empty for a process that gives none
 */
public record Headlines(String verdict, List<Line> lines) {
  /** What a line is. */
  public enum Role {
    VERDICT,
    REASON,
    NOT_COVERED_LABEL,
    NOT_COVERED,
    FIGURE;

    /** Whether it is one of a list under the verdict or under a label. */
    public boolean isItem() {
      return this == REASON || this == NOT_COVERED;
    }
  }

  /** One sentence. */
  public record Line(Role role, String text) {}

  /** The summary must be in the same wording. */
  public static Headlines of(Summary summary, Wording wording) {
    List<Line> lines = new ArrayList<>();
    if (summary.has("verdict")) {

      lines.add(
          new Line(
              Role.VERDICT,
              wording.say(Message.of("headline.verdict", Terms.of(summary.text("verdict"))))));
    }
    summary.numbered("reason").forEach(text -> lines.add(new Line(Role.REASON, text)));
    List<String> gaps = summary.numbered("not_covered");
    if (!gaps.isEmpty()) {
      lines.add(new Line(Role.NOT_COVERED_LABEL, wording.say(Message.of("headline.not_covered"))));
      gaps.forEach(text -> lines.add(new Line(Role.NOT_COVERED, text)));
    }
    MainFigures.of(summary)
        .forEach(figure -> lines.add(new Line(Role.FIGURE, wording.say(figure))));
    return new Headlines(summary.text("verdict"), List.copyOf(lines));
  }

  List<String> texts(Role role) {
    return lines.stream().filter(line -> line.role() == role).map(Line::text).toList();
  }
}
