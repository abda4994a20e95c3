package org.surveynet.internal.report;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.surveynet.internal.export.Markup;

/** HTML that is built piece by piece; every text goes through an escape. */
final class Html {
  private final StringBuilder out = new StringBuilder();

  /** Our own markup, never a user's text. */
  Html raw(String markup) {
    out.append(markup);
    return this;
  }

  /** An element with text. The tag may carry our own attributes. */
  Html element(String tag, String text) {
    return raw("<" + tag + ">" + Markup.escape(text) + "</" + tag.split(" ", 2)[0] + ">");
  }

  /** A ul, which may carry our own attributes; nothing where there are no items. */
  Html list(String tag, List<String> items) {
    if (!items.isEmpty()) {
      raw("<" + tag + ">");
      items.forEach(item -> element("li", item));
      raw("</ul>");
    }
    return this;
  }

  /** Cells that look like figures are set to the right. */
  Html table(List<String> headings, List<List<String>> rows, IntPredicate stressed) {
    IntPredicate figures =
        c ->
            c > 0
                && rows.stream()
                    .allMatch(
                        row ->
                            row.get(c).matches("([-+]?\\d[\\d.,:°'\"]*( mm| ppm| m|cc|gon)?|-)?"));
    List<String> align =
        IntStream.range(0, headings.size())
            .mapToObj(c -> figures.test(c) ? " class=\"n\"" : "")
            .toList();
    raw(headings.size() > 14 ? "<table class=\"wide\">" : "<table>").raw("<thead><tr>");
    IntStream.range(0, headings.size()).forEach(c -> element("th" + align.get(c), headings.get(c)));
    raw("</tr></thead><tbody>\n");
    for (int r = 0; r < rows.size(); r++) {
      List<String> row = rows.get(r);
      raw(stressed.test(r) ? "<tr class=\"bad\">" : "<tr>");
      IntStream.range(0, headings.size()).forEach(c -> element("td" + align.get(c), row.get(c)));
      raw("</tr>\n");
    }
    return raw("</tbody></table>\n");
  }

  @Override
  public String toString() {
    return out.toString();
  }
}
