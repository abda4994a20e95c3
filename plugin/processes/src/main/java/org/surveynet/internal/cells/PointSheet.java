package org.surveynet.internal.cells;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.surveynet.internal.table.Column;
import org.surveynet.internal.table.Layer;
import org.surveynet.internal.table.Origin;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Progress;

/** Says which columns of a list of points were read as what, and which were not. */
public final class PointSheet {
  private static final Set<String> OUR_OTHERS = Set.of("given_as", "remark");
  private static final List<String> COORDINATES = List.of("east", "north", "x", "y", "height");
  private static final Pattern HEIGHT =
      Pattern.compile("height|hgt|(?<!g)ht$|ortho|level|elev|altit|^alt$|^rl$|h(ö|oe)he|高");

  private PointSheet() {}

  /** To be called when every field has been asked for. A result of ours needs no word. */
  public static void review(Fields table, Progress progress) {
    Layer layer = table.layer();
    if (layer.origin().numbering() == Origin.Numbering.LINE
        || Stream.of("sd_pos", "sd_h").anyMatch(f -> layer.has(f) && layer.has("flag"))) {
      return;
    }
    ColumnAccount account = new ColumnAccount(layer, table.arguments(), progress);
    table
        .used()
        .forEach(
            (name, field) ->
                account.readAsField(
                    layer.column(name), field, table.unitOf(field, layer.column(name))));
    List<Column> unused =
        table.unused().stream()
            .filter(c -> !OUR_OTHERS.contains(c.name()) && !Sample.of(c, layer.size()).isEmpty())
            .toList();
    for (Column column : unused) {
      if (!table.chosen("ignore").contains(column)
          && Sample.of(column, layer.size()).isNumbers()
          && isWanted(column, table)) {
        account.warn(Message.of("heading.unknown_coordinate", layer.source(), column.name()));
      }
    }
    // A map layer's own text attributes are carried into the result, and are no coordinates.
    account.close(
        unused.stream()
            .filter(
                c -> layer.shape() == Layer.Shape.NONE || Sample.of(c, layer.size()).isNumbers())
            .toList());
  }

  private static boolean isWanted(Column column, Fields table) {
    String stem = Vocabulary.plain(column.name().replaceFirst("[(（\\[].*", ""));
    return SplitAngles.isUnnamed(column)
        || (!table.cells("height").exist() && HEIGHT.matcher(stem).find())
        || (!table.heading(column).isKnown()
            && COORDINATES.stream()
                .anyMatch(
                    f -> Vocabulary.spellings(f).contains(stem) && table.column(f).isEmpty()));
  }
}
