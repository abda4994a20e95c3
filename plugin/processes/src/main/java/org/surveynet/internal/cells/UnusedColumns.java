package org.surveynet.internal.cells;

import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.table.Column;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Refusal;

/**
 * Judges the columns of a table of observations that nothing reads. One that looks like what the
 * table lacks is an error; one that may be the user's own attribute is a warning, or only named.
 */
final class UnusedColumns {
  private static final Pattern COMPUTED =
      Pattern.compile(
          "^2c|^(mean|avg|average|adj|res|diff?$|check)|corr|mittel|verbess|平均|均值|归零|改正|平差|指标差|[半一各]测回|较差|互差|闭合差|增量|中误差|^[dδ][xyen]$");
  private static final Pattern HEIGHT =
      Pattern.compile("height|hgt|h(ö|oe)he|^h[irt]?\\d?$|(?<!g)ht$|^rod|^prism$|^pole|高$|高[a-z]");
  private static final Pattern MOUNTING =
      Pattern.compile("inst|rod|prism|refl|pole|target|tgt|signal|ziel|^h[irt]\\d?$|仪|镜|觇|目标|杆");
  private static final Pattern HARMLESS =
      Pattern.compile(
          "temp|press|humid|time|date|code|^(no|nr|id|fid|number|row|line)$|remark|note|zeit|datum|温|压|时|日期|序号|编号|备注|编码");

  private final Fields table;
  private final Set<Quantity> read;
  private final boolean wide;
  private final boolean strict;
  private final ColumnAccount account;

  /**
   * For a table that has a row for each reading by now.
   *
   * @param read the quantities that it holds
   * @param wide whether it came with a column for each kind
   * @param strict false for a result, which must always open, and whose figures look like
   *     measurements
   */
  UnusedColumns(
      Fields table, Set<Quantity> read, boolean wide, boolean strict, ColumnAccount account) {
    this.table = table;
    this.read = read;
    this.wide = wide;
    this.strict = strict;
    this.account = account;
  }

  void judge(Column column) {
    Heading heading = table.heading(column);
    Sample sample = Sample.of(column, table.layer().size());
    if (table.chosen("ignore").contains(column)
        || !sample.isFigures()
        || WideTable.DEVIATIONS.values().stream().anyMatch(heading::is)) {
      return;
    }
    Optional<Quantity.Family> family =
        heading
            .quantity()
            .or(() -> stem(column))
            .filter(q -> q != Quantity.LENGTH && !heading.word().equals("v"))
            .map(q -> q.family)
            .or(() -> Quantity.Family.suggestedBy(heading.word()));
    if (COMPUTED.matcher(heading.word()).find() && (family.isEmpty() || !wide || isRead(family))) {
      return;
    }
    boolean harmless = HARMLESS.matcher(heading.word()).find();
    if (family.isEmpty() && lacksHeights() && HEIGHT.matcher(heading.word()).find()) {
      object(
          column,
          (wide && !heading.is("height")) || MOUNTING.matcher(heading.word()).find(),
          "heading.unknown_height");
    } else if (!strict) {
      return;
    } else if (family.isPresent()
        || (sample.isSexagesimal() && !harmless)
        || heading.isFaceAlone()) {
      object(
          column,
          wide && isWanted(column, family),
          heading.word().endsWith("percent") ? "heading.unknown_unit" : "heading.unknown_measure");

    } else if (wide && !harmless) {
      object(column, false, lacksHeights() ? "heading.unknown_height" : "heading.unknown_measure");
    }
  }

  private boolean isRead(Optional<Quantity.Family> family) {
    return read.stream().anyMatch(q -> family.equals(Optional.of(q.family)));
  }

  /** What the heading says without its number and its brackets. */
  private static Optional<Quantity> stem(Column column) {
    return Quantity.named(
        Vocabulary.plain(column.name().replaceFirst("\\d*\\s*([(（\\[].*)?$", "")));
  }

  private boolean lacksHeights() {
    return read.stream().anyMatch(Quantity::needsHeights)
        && (table.column("hi").isEmpty() || table.column("ht").isEmpty());
  }

  /**
   * Whether no column of its family is read, or it is a known word with a number or a strange unit.
   */
  private boolean isWanted(Column column, Optional<Quantity.Family> family) {

    boolean trigonometric =
        family.equals(Optional.of(Quantity.Family.RISE))
            && read.stream().anyMatch(q -> q.family == Quantity.Family.VERTICAL);
    return !trigonometric
        && (!isRead(family) || (!table.heading(column).isKnown() && stem(column).isPresent()));
  }

  /** The key's text takes the table and the heading. */
  private void object(Column column, boolean error, String key) {
    if (error && strict) {
      throw Refusal.of(Problem.AMBIGUOUS, key, table.layer().source(), column.name());
    }
    account.warn(Message.of(key, table.layer().source(), column.name()));
  }
}
