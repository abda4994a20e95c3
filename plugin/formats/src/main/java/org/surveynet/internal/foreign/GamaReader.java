package org.surveynet.internal.foreign;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.surveynet.internal.text.Decimals;
import org.surveynet.internal.text.Words;

/** The XML input of gama-local. As there, what cannot be used is left out with a warning. */
final class GamaReader {
  private static final List<String> FIELDS = List.of("east", "north", "height");

  private final Tables tables;
  private final Map<String, String> parameters = new HashMap<>();

  /**
   * For each point, what it says for the position and for the height: fixed, new, datum or nothing.
   */
  private final Map<String, String[]> status = new HashMap<>();

  private GamaAxes axes = new GamaAxes("ne");

  GamaReader(Tables tables) {
    this.tables = tables;
  }

  void read(XmlElement root) {
    if (!root.name().equals("gama-local") || root.all("network").count() != 1) {
      throw tables.error(root.line(), "this is not gama-local input with one <network>.");
    }
    XmlElement network = root.all("network").findFirst().orElseThrow();
    axes = new GamaAxes(oneOf(network, "axes-xy", "ne", GamaAxes.ALL));
    boolean anticlockwise =
        oneOf(network, "angles", "left-handed", Set.of("left-handed", "right-handed"))
            .equals("right-handed");
    network
        .children()
        .forEach(child -> expect(child, "description", "parameters", "points-observations"));
    network.all("parameters").forEach(this::readParameters);
    GamaClusters clusters =
        new GamaClusters(
            tables,
            axes,
            anticlockwise,
            tables.number(parameters.getOrDefault("sigma-apr", "10"), network.line()));
    network
        .all("points-observations")
        .forEach(
            section ->
                section
                    .children()
                    .forEach(
                        child -> {
                          expect(
                              child,
                              "point",
                              "obs",
                              "height-differences",
                              "coordinates",
                              "vectors");
                          (child.name().equals("point") ? Stream.of(child) : child.all("point"))
                              .forEach(point -> readPoint(point, child.name().equals("point")));
                          if (!child.name().equals("point")) {
                            clusters.read(child, section);
                          }
                        }));
    settleRoles();
    leaveOutUnusable();
    tables.settings.putAll(
        Map.of(
            "skip_undetermined",
            "true",
            "variance",
            parameters.getOrDefault("sigma-act", "aposteriori"),
            "reject_beyond",
            parameters.getOrDefault("tol-abs", "1000"),
            "angle_unit",
            clusters.mostlyGon() ? "gon" : "deg"));
  }

  private void expect(XmlElement element, String... names) {
    if (!Arrays.asList(names).contains(element.name())) {
      throw tables.error(
          element.line(),
          "<"
              + element.name()
              + "> is not allowed here. Use one of "
              + String.join(", ", names)
              + ".");
    }
  }

  private String oneOf(XmlElement element, String attribute, String fallback, Set<String> allowed) {
    String value = element.get(attribute, fallback);
    if (!allowed.contains(value)) {
      throw tables.error(
          element.line(),
          attribute
              + " is '"
              + value
              + "'. Write one of "
              + String.join(", ", new TreeSet<>(allowed))
              + ".");
    }
    return value;
  }

  private void readParameters(XmlElement element) {
    parameters.putAll(element.attributes());
    oneOf(element, "sigma-act", "apriori", Set.of("apriori", "aposteriori"));
    double confidence = tables.number(element.get("conf-pr", "0.95"), element.line());
    if (!(confidence >= 0.5 && confidence <= 0.999999)
        || !(tables.number(element.get("tol-abs", "1"), element.line()) > 0)
        || !(tables.number(element.get("sigma-apr", "1"), element.line()) > 0)) {
      throw tables.error(
          element.line(), "conf-pr must lie between 0.5 and 1, and tol-abs and sigma-apr above 0.");
    }
    if (element.has("conf-pr")) {
      tables.settings.put("confidence", Decimals.plain(confidence));
      tables.settings.put("global_alpha", Decimals.fixed(1 - confidence, 9));
    }
    if (element.has("latitude") || element.has("ellipsoid")) {
      tables.progress.warn(
          tables.name
              + ": latitude and ellipsoid are not used; the earth is flat unless you give"
              + " --refraction.");
    }
  }

  /** A point may be named several times. Observed coordinates only stand in for missing ones. */
  private void readPoint(XmlElement element, boolean definition) {
    if (!element.has("id") || element.has("x") != element.has("y")) {
      throw tables.error(element.line(), "a point needs an id, and both x and y or neither.");
    }
    String id = element.get("id", "");
    Tables.Row point = tables.point(id, element.line());
    for (int axis = 0; axis < 3; axis++) {
      String field = FIELDS.get(axes.ours(axis));
      if (element.has("xyz".substring(axis, axis + 1))
          && (definition || Double.isNaN(point.number(field)))) {
        point.put(
            field,
            0
                + axes.sign(axis)
                    * tables.number(
                        element.get("xyz".substring(axis, axis + 1), ""), element.line()));
      }
    }
    Set<String> allowed = Set.of("", "xy", "XY", "z", "Z", "xyz", "XYZ", "xyZ", "XYz");
    String fix = oneOf(element, "fix", "", allowed).toLowerCase(Locale.ROOT);
    String adj = oneOf(element, "adj", "", allowed);
    String[] roles = status.computeIfAbsent(id, k -> new String[] {"", ""});
    for (int k = 0; k < 2; k++) {
      String letter = k == 0 ? "x" : "z";
      roles[k] =
          fix.contains(letter) || roles[k].equals("fixed")
              ? "fixed"
              : adj.contains(letter)
                  ? "new"
                  : adj.contains(letter.toUpperCase(Locale.ROOT)) ? "datum" : roles[k];
    }
  }

  private void settleRoles() {
    List<String> unused = new ArrayList<>();
    status.forEach(
        (id, roles) -> {
          Tables.Row point = tables.point(id, 0);
          for (int k = 0; k < 2; k++) {
            roles[k] =
                roles[k].equals("fixed") && Double.isNaN(point.number(k == 0 ? "east" : "height"))
                    ? ""
                    : roles[k];
          }
          point.put(
              "role",
              roles[0].isEmpty() && Double.isNaN(point.number("east")) ? roles[1] : roles[0]);
          point.put("h_role", roles[1].isEmpty() ? "new" : roles[1]);
          if (roles[0].isEmpty() && roles[1].isEmpty()) {
            tables.points.remove(id);
            unused.add(id);
          }
        });
    if (!unused.isEmpty()) {
      tables.progress.warn(
          tables.name
              + ": left out, being neither adjusted nor fixed with coordinates: "
              + Words.list(unused.stream().sorted().toList())
              + ".");
    }
  }

  private void leaveOutUnusable() {
    Map<String, List<String>> linesByReason = new LinkedHashMap<>();
    for (Tables.Row row : tables.observations) {
      String reason = fault(row);
      if (!reason.isEmpty()) {
        row.put("enabled", false).put("remark", reason);
        linesByReason
            .computeIfAbsent(reason, k -> new ArrayList<>())
            .add(String.valueOf(row.line()));
      }
    }
    linesByReason.forEach(
        (reason, lines) ->
            tables.progress.warn(
                tables.name
                    + ": left out the observations in line "
                    + Words.list(lines)
                    + ", because "
                    + reason
                    + "."));
  }

  private String fault(Tables.Row row) {
    String kind = row.text("kind");
    boolean height = Set.of("dh", "slope", "zenith", "vector", "height").contains(kind);
    boolean plane = !kind.equals("dh") && !kind.equals("height");
    List<String> names =
        Stream.of("station", "target", "backsight")
            .map(row::text)
            .filter(n -> !n.isEmpty())
            .toList();
    if (names.stream()
        .map(n -> status.getOrDefault(n, new String[] {"", ""}))
        .anyMatch(roles -> (plane && roles[0].isEmpty()) || (height && roles[1].isEmpty()))) {
      return "a coordinate that they need is neither fixed nor adjusted";
    }
    if (new HashSet<>(names).size() < names.size()) {
      return "they name a point twice";
    }
    return row.text("sd").isEmpty() && row.text("cxx").isEmpty()
        ? "they have no standard deviation above zero"
        : (kind.equals("distance") || kind.equals("slope"))
                && !(Double.parseDouble(row.text("value")) > 0)
            ? "they are distances of zero or less"
            : "";
  }
}
