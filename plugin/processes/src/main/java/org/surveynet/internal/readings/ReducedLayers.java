package org.surveynet.internal.readings;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.surveynet.internal.output.Columns;
import org.surveynet.internal.table.Column;
import org.surveynet.internal.table.Layer;
import org.surveynet.internal.text.Words;

/** The layers and summary of a reduction. */
public final class ReducedLayers {

  private static final List<String> TEXTS =
      List.of("kind", "station", "backsight", "target", "value", "setup", "flag");
  private static final List<String> NUMBERS =
      List.of(
          "sd",
          "hi",
          "ht",
          "length_km",
          "n_setups",
          "rounds",
          "count",
          "sd_one",
          "sd_mean",
          "avg_err",
          "prob_err",
          "limit_err",
          "c_temp",
          "c_slope",
          "c_sea",
          "out_back",
          "tolerance",
          "rel_n");

  private final Readings book;

  public ReducedLayers(Readings book) {
    this.book = book;
  }

  public Layer observations(boolean useScatter) {
    Columns columns = new Columns();
    TEXTS.forEach(
        field ->
            columns.text(
                field,
                row ->
                    book.reduced.get(row).get(field) instanceof String text && !text.isEmpty()
                        ? text
                        : null));
    for (String field : NUMBERS) {
      Column column = Column.real(field, row -> figure(book.reduced.get(row), field, useScatter));
      if (field.equals("sd")
          || IntStream.range(0, book.reduced.size()).anyMatch(row -> column.get(row) != null)) {
        columns.add(column);
      }
    }
    return Layer.table("observations", book.reduced.size(), columns.list());
  }

  private static double figure(Map<String, Object> observation, String field, boolean useScatter) {
    if (useScatter
        && field.equals("sd")
        && observation.get("sd_mean") instanceof Double scatter
        && scatter > 0) {
      return scatter;
    }
    return observation.get(field) instanceof Double number ? number : Double.NaN;
  }

  public Layer annotated() {
    Columns columns =
        new Columns()
            .real("residual", row -> book.residual[row])
            .real("face_diff", row -> book.collimation[row])
            .text("flag", row -> book.doubtful.get(row) ? "doubtful" : null);
    Set<String> stale =
        book.table.layer().has("face_diff") ? Set.of("residual", "face_diff", "flag") : Set.of();
    return Layer.table(
        "readings",
        book.residual.length,
        new Columns()
            .addAll(columns.kept(book.table.layer().columns(), stale))
            .addAll(columns.list())
            .list());
  }

  public void summarise() {
    book.run.note("readings", book.residual.length);
    book.run.note("observations", book.reduced.size());
    book.run.note("doubtful", book.doubtful.cardinality());
    book.run.note(
        "verdict",
        book.reduced.stream().anyMatch(o -> "fail".equals(o.get("flag")))
            ? "fail"
            : book.reduced.stream()
                    .anyMatch(o -> o.get("out_back") instanceof Double spread && !spread.isNaN())
                ? "pass"
                : "not assessed");
    if (!book.doubtful.isEmpty()) {
      book.run.warn(
          "Doubtful by Chauvenet's criterion, but kept in the means: "
              + Words.list(book.doubtful.stream().mapToObj(book.table.layer()::where).toList())
              + ". Set enabled to false to leave one out.");
    }
  }
}
