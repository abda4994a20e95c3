package org.surveynet.internal.report;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.surveynet.internal.declare.Summary;
import org.surveynet.internal.style.Style;
import org.surveynet.internal.table.Column;
import org.surveynet.internal.table.Layer;
import org.surveynet.internal.text.Decimals;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Wording;

/**
 * The network as SVG, with its legend and scale bars. A large one is thinned to its weakest parts.
 */
final class NetworkDrawing {
  private static final int WIDTH = 900;
  private static final int MARGIN = 50;
  private static final int MOST_LINES = 12_000;
  private static final int MOST_SYMBOLS = 1500;
  private static final int MOST_LABELS = 150;

  /** Among more points, side shots have no label. */
  private static final int FEW = 30;

  private static final List<String> RAMP = List.of("#440154", "#31688e", "#21a585", "#90d743");

  private final Map<String, Layer> layers;
  private final Summary summary;
  private final Wording wording;
  private final Layer points;
  private final Envelope box = new Envelope();
  private final double squeeze;
  private final double scale;
  private final int height;
  private final Html svg = new Html();
  private final Html legend = new Html();

  private NetworkDrawing(
      Map<String, Layer> layers, Layer points, Summary summary, Wording wording) {
    this.layers = layers;
    this.points = points;
    this.summary = summary;
    this.wording = wording;
    IntStream.range(0, points.size())
        .mapToObj(points.geometry())
        .filter(Objects::nonNull)
        .forEach(g -> box.expandToInclude(g.getEnvelopeInternal()));
    Layer ellipses = layer("ellipses");
    IntStream.range(0, Math.min(MOST_SYMBOLS, ellipses.size()))
        .forEach(
            r ->
                box.expandToInclude(
                    requireNonNull(ellipses.geometry().apply(r)).getEnvelopeInternal()));
    squeeze =
        points.crs().inDegrees() && !box.isNull() ? Math.cos(Math.toRadians(box.centre().y)) : 1;
    scale = Math.min((WIDTH - 2 * MARGIN) / (squeeze * box.getWidth()), 620 / box.getHeight());
    height = (int) (scale * box.getHeight()) + 2 * MARGIN + 20;
  }

  /** Empty where fewer than two points have a position. */
  static Optional<NetworkDrawing> of(Map<String, Layer> layers, Summary summary, Wording wording) {
    return Optional.ofNullable(layers.get("points"))
        .filter(p -> p.has("verdict"))
        .map(p -> new NetworkDrawing(layers, p, summary, wording))
        .filter(d -> Double.isFinite(d.scale));
  }

  private String say(String key, Object... arguments) {
    return wording.say(Message.of(key, arguments));
  }

  private Layer layer(String name) {
    return layers.getOrDefault(name, Layer.table(name, 0, List.of()));
  }

  private double x(Coordinate c) {
    return WIDTH / 2.0 + scale * squeeze * (c.x - box.centre().x);
  }

  private double y(Coordinate c) {
    return MARGIN + scale * (box.getMaxY() - c.y);
  }

  private static String at(double x, double y) {
    return Decimals.fixed(x, 1) + " " + Decimals.fixed(y, 1);
  }

  void addTo(Html html) {
    IntPredicate all = r -> true;
    lines("dropped", all, "#bbb", 1, "4 4", "legend.dropped");
    sides();
    lines(
        "closures",
        where("closures", "verdict", "fail").negate(),
        "#8aa6bf",
        1,
        "",
        "legend.closures");
    lines("closures", where("closures", "verdict", "fail"), "#d7191c", 2.5, "", "legend.fails");
    lines("additions", all, "#e66101", 2.5, "8 4", "legend.additions");
    lines(
        "observations",
        where("observations", "flag", "suspect"),
        "#e7298a",
        3,
        "2 5",
        "legend.suspect");
    lines(
        "observations",
        where("observations", "flag", "rejected"),
        "#000",
        3,
        "8 5",
        "legend.rejected");
    if (!layers.containsKey("sides")) {
      lines("observations", all, "#8aa6bf", 1, "", "heading.observations");
    }
    ellipses();
    marks();
    scaleBars();
    html.raw(
        "<figure><svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 "
            + WIDTH
            + " "
            + height
            + "\" role=\"img\">\n"
            + svg
            + "</svg>\n<figcaption>"
            + legend
            + "</figcaption></figure>\n");
    if (points.size() > MOST_SYMBOLS) {
      html.element("p class=\"note\"", say("report.thinned"));
    }
  }

  private IntPredicate where(String layer, String field, String value) {
    Column column = layer(layer).column(field);
    return r -> value.equals(column.get(r));
  }

  private String path(Layer layer, IntStream rows) {
    return rows.mapToObj(layer.geometry())
        .filter(Objects::nonNull)
        .map(
            g ->
                Arrays.stream(g.getCoordinates())
                    .map(c -> at(x(c), y(c)))
                    .collect(Collectors.joining(" ", "M", "")))
        .collect(Collectors.joining());
  }

  private void lines(
      String name,
      IntPredicate wanted,
      String colour,
      double width,
      String dashes,
      String label,
      Object... values) {
    Layer layer = layer(name);
    int[] rows = IntStream.range(0, layer.size()).filter(wanted).toArray();
    int step = 1 + layer.size() / MOST_LINES * (rows.length > MOST_SYMBOLS ? 1 : 0);
    String path =
        path(layer, IntStream.range(0, rows.length).filter(k -> k % step == 0).map(k -> rows[k]));
    if (!path.isEmpty()) {
      String stroke =
          "\" fill=\"none\" stroke-linecap=\"round\" stroke-linejoin=\"round\" stroke=\""
              + colour
              + "\" stroke-dasharray=\""
              + (dashes.isEmpty() ? "none" : dashes)
              + "\" stroke-width=\"";
      svg.raw(
          "<path d=\""
              + path
              + stroke
              + (points.size() > MOST_LABELS && width < 5 ? width / 2 : width)
              + "\"/>\n");
      key("<path d=\"M4 6H26" + stroke + width + "\"/>", say(label, values));
    }
  }

  private void key(String symbol, String text) {
    legend
        .raw("<span><svg viewBox=\"0 0 30 12\">" + symbol + "</svg>")
        .element("i", text)
        .raw("</span> ");
  }

  private void sides() {
    Layer sides = layer("sides");
    Column ratio = sides.column("rel_n");
    double[] limits = Style.limits(sides);
    lines("sides", where("sides", "flag", "weakest"), "#ffd92f", 11, "", "legend.weakest");
    lines("sides", where("sides", "verdict", "fail"), "#fb6a5a", 7, "", "legend.fails");
    lines("sides", r -> ratio.get(r) == null, "#999", 1, "5 4", "legend.not_assessed");
    for (int k = 0; k < RAMP.size(); k++) {
      double low = k == 0 ? 0 : limits[k - 1];
      double high = k == 3 ? Double.POSITIVE_INFINITY : limits[k];
      lines(
          "sides",
          r -> ratio.number(r) >= low && ratio.number(r) < high,
          RAMP.get(k),
          2.6 - 0.4 * k,
          "",
          k == 0 ? "legend.below" : k == 3 ? "legend.above" : "legend.between",
          Decimals.ratio(low),
          Decimals.ratio(high));
    }
  }

  /** The worst row in each cell of a coarse grid, or all rows if they are few. */
  private IntStream thinned(Layer layer, String field) {
    if (layer.size() <= MOST_SYMBOLS) {
      return IntStream.range(0, layer.size());
    }
    Column figure = layer.column(field);
    Map<Integer, Integer> cells = new TreeMap<>();
    for (int r = 0; r < layer.size(); r++) {
      Geometry geometry = layer.geometry().apply(r);
      if (geometry != null) {
        cells.merge(
            1000 * (int) (x(geometry.getCoordinate()) / 20)
                + (int) (y(geometry.getCoordinate()) / 20),
            r,
            (a, b) -> figure.number(b) > figure.number(a) ? b : a);
      }
    }
    return cells.values().stream().mapToInt(r -> r);
  }

  private void ellipses() {
    Layer ellipses = layer("ellipses");
    if (ellipses.size() > 0) {
      String paint =
          " fill=\"#f28e2b\" fill-opacity=\".3\" stroke=\"#b35806\" stroke-width=\".8\"/>";
      svg.raw("<path d=\"" + path(ellipses, thinned(ellipses, "semi_a")) + "\"" + paint + "\n");
      key(
          "<ellipse cx=\"15\" cy=\"6\" rx=\"10\" ry=\"5\"" + paint,
          say(
              "legend.ellipse",
              Decimals.plain(Math.rint(1000 * ellipses.column("confidence").number(0)) / 10),
              Decimals.grouped(ellipses.column("magnify").number(0))));
    }
  }

  private void marks() {
    IntPredicate weakest = where("points", "id", summary.text("weakest_point"));
    IntPredicate known = where("points", "role", "fixed");
    IntPredicate bad =
        where("points", "verdict", "fail").or(r -> points.column("flag").get(r) != null);
    Column sideShot = points.column("side_shot");
    boolean labels =
        IntStream.range(0, points.size()).filter(r -> !Boolean.TRUE.equals(sideShot.get(r))).count()
            <= MOST_LABELS;
    double size = points.size() > MOST_LABELS ? 0.5 : 1;
    IntStream.concat(thinned(points, "sd_pos"), IntStream.range(0, points.size()).filter(weakest))
        .distinct()
        .forEach(
            r -> {
              Geometry place = points.geometry().apply(r);
              if (place != null) {
                double x = x(place.getCoordinate());
                double y = y(place.getCoordinate());
                svg.raw(
                    mark(
                        known.test(r),
                        x,
                        y,
                        size,
                        bad.test(r) ? "#d7191c" : known.test(r) ? "#222" : "#fff"));
                if ((labels && !Boolean.TRUE.equals(sideShot.get(r)))
                    || points.size() <= FEW
                    || weakest.test(r)) {
                  svg.element(
                      "text x=\""
                          + Decimals.fixed(x + 7, 1)
                          + "\" y=\""
                          + Decimals.fixed(y - 7, 1)
                          + "\""
                          + (weakest.test(r) ? " font-weight=\"bold\"" : ""),
                      points.column("id").string(r));
                }
              }
            });
    key(mark(true, 15, 7.5, 0.9, "#222"), say("word.fixed"));
    key(mark(false, 15, 6, 1, "#fff"), say("word.new"));
  }

  private static String mark(boolean fixed, double x, double y, double size, String fill) {
    String paint = "\" fill=\"" + fill + "\" stroke=\"#222\" stroke-width=\"" + size + "\"/>";
    return fixed
        ? "<path d=\"M"
            + at(x, y - 7 * size)
            + " "
            + at(x + 6 * size, y + 4 * size)
            + " "
            + at(x - 6 * size, y + 4 * size)
            + "Z"
            + paint
        : "<circle cx=\""
            + Decimals.fixed(x, 1)
            + "\" cy=\""
            + Decimals.fixed(y, 1)
            + "\" r=\""
            + 3 * size
            + paint;
  }

  /** The drawing's scale comes from a side of known length, whatever the unit of the map. */
  private void scaleBars() {
    Layer sides = layer("sides");
    IntStream.range(0, sides.size())
        .filter(r -> sides.column("length").number(r) > 0)
        .findFirst()
        .ifPresent(
            r -> {
              Coordinate[] ends = requireNonNull(sides.geometry().apply(r)).getCoordinates();
              double perMetre =
                  Math.hypot(x(ends[0]) - x(ends[1]), y(ends[0]) - y(ends[1]))
                      / sides.column("length").number(r);
              bar(MARGIN, perMetre, 160, "#222", "legend.bar_map");
              if (layer("ellipses").size() > 0) {
                bar(
                    WIDTH / 2.0,
                    perMetre * layer("ellipses").column("magnify").number(0) / 1000,
                    80,
                    "#b35806",
                    "legend.bar_ellipses");
              }
            });
  }

  private void bar(double left, double perUnit, double longest, String colour, String label) {
    double decade = Math.pow(10, Math.floor(Math.log10(longest / perUnit)));
    double units =
        decade * (longest / perUnit >= 5 * decade ? 5 : longest / perUnit >= 2 * decade ? 2 : 1);
    svg.raw(
        "<path d=\"M"
            + at(left, height - 24)
            + "v6h"
            + Decimals.fixed(units * perUnit, 1)
            + "v-6\" fill=\"none\" stroke-width=\"1.5\" stroke=\""
            + colour
            + "\"/>");
    svg.element(
        "text x=\""
            + Decimals.fixed(left + units * perUnit + 8, 1)
            + "\" y=\""
            + (height - 16)
            + "\"",
        say(
            label,
            units < 1
                ? Decimals.fixed(units, Math.max(3, Decimals.toShow(units, 1) - 1))
                : Decimals.grouped(units)));
  }
}
