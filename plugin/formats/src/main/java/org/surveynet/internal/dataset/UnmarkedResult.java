package org.surveynet.internal.dataset;

import java.util.List;
import java.util.Map;

/**
 * Tells the layers of a result that carries no marks of ownership, as those of version 1.0 do not,
 * from the user's layers beside them. The lists are those of that version and never grow.
 *
 * @param summary the result's summary, by key
 */
public record UnmarkedResult(Map<String, String> summary) {
  /** The layers that each process writes, beside its summary. */
  private static final Map<String, String> LAYERS =
      Map.of(
          "adjust", "points ellipses rel_ellipses sides observations correlations closures sheet",
          "estimate", "points ellipses rel_ellipses sides observations correlations sheet",
          "design",
              "points ellipses rel_ellipses sides observations correlations additions dropped",
          "check", "points closures weak_angles",
          "reduce", "points observations readings",
          "simulate", "points observations");

  /** A field that the layer always has, where it is not a copy of an input. */
  private static final Map<String, String> FIELDS =
      Map.ofEntries(
          Map.entry("points", "verdict"),
          Map.entry("ellipses", "magnify"),
          Map.entry("rel_ellipses", "magnify"),
          Map.entry("sides", "rel_n"),
          Map.entry("observations", "kind"),
          Map.entry("closures", "misclosure"),
          Map.entry("weak_angles", "backsight"),
          Map.entry("dropped", "measure"),
          Map.entry("additions", "gain"),
          Map.entry("readings", "residual"),
          Map.entry("sheet", "section"));

  /** Whether the summary's run can have written a layer of this name and with these fields. */
  public boolean includes(String layer, List<String> fields) {
    String process = summary.getOrDefault("process", "");
    if (!summary.getOrDefault("program", "").startsWith("Surveynet ")) {
      return false;
    }
    if (layer.equals("summary")) {
      return true;
    }
    if (process.equals("import")) {
      return layer.matches("points|sides|observations|correlations") && summary.containsKey(layer);
    }
    boolean copied =
        layer.equals("correlations") || (layer.equals("points") && process.equals("reduce"));
    return List.of(LAYERS.getOrDefault(process, "").split(" ", -1)).contains(layer)
        && (copied || fields.contains(FIELDS.getOrDefault(layer, "")));
  }
}
