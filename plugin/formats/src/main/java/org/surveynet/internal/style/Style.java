package org.surveynet.internal.style;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.surveynet.internal.table.Column;
import org.surveynet.internal.table.Layer;
import org.surveynet.internal.text.Decimals;

/** A result layer's style from styles/, with the classes of 1:N fitted to the network at hand. */
public record Style(String qml, String sld) {
  /** The class limits that the style files hold. */
  private static final List<String> USUAL_LIMITS = List.of("20000", "50000", "100000");

  private static final Pattern LIMIT = Pattern.compile("\\b(20|50|100)(,?)000\\b");

  /** The field that a layer must have for its style to mean anything. */
  private static final Map<String, String> MARKS =
      Map.of(
          "points",
          "verdict",
          "sides",
          "rel_n",
          "observations",
          "rank",
          "ellipses",
          "magnify",
          "rel_ellipses",
          "magnify",
          "closures",
          "verdict",
          "weak_angles",
          "angle",
          "dropped",
          "from_id",
          "additions",
          "gain");

  public static Optional<Style> of(String name, Layer layer) {
    if (!layer.has(MARKS.getOrDefault(name, "")) || layer.shape() == Layer.Shape.NONE) {
      return Optional.empty();
    }
    double[] limits = name.equals("sides") ? limits(layer) : new double[0];
    UnaryOperator<String> fit =
        text ->
            limits.length == 0
                ? text
                : LIMIT
                    .matcher(text)
                    .replaceAll(
                        m -> {
                          double limit = limits[USUAL_LIMITS.indexOf(m.group(1) + "000")];
                          return m.group(2).isEmpty()
                              ? Decimals.plain(limit)
                              : Decimals.grouped(limit);
                        });
    String scale =
        layer.has("magnify") && layer.size() > 0
            ? Decimals.plain(Math.rint(1000 * layer.column("confidence").number(0)) / 10)
                + " %, × "
                + Decimals.grouped(layer.column("magnify").number(0))
            : "magnified";
    return Optional.of(
        new Style(
            fit.apply(resource(name + ".qml")).replace("(magnified)", "(" + scale + ")"),
            fit.apply(resource(name + ".sld")).replace("(magnified)", "(" + scale + ")")));
  }

  /** Three rising round values of N that part the weakest sixth, and the rest about evenly. */
  public static double[] limits(Layer sides) {
    Column ratio = sides.column("rel_n");
    int step = 1 + sides.size() / 20_000;
    double[] sample =
        IntStream.range(0, sides.size() / step)
            .mapToDouble(i -> ratio.number(i * step))
            .filter(n -> n > 0)
            .sorted()
            .toArray();
    double[] limits = USUAL_LIMITS.stream().mapToDouble(Double::parseDouble).toArray();
    for (int k = 0; k < 3 && sample.length > 0; k++) {
      double value =
          Math.max(sample[(int) (sample.length * (0.16 + 0.28 * k))], k == 0 ? 10 : limits[k - 1]);
      double unit = Math.pow(10, Math.floor(Math.log10(value)) - 1);
      limits[k] = (Math.floor(value / unit) + 1) * unit;
    }
    return limits;
  }

  private static String resource(String file) {
    try (InputStream in =
        requireNonNull(Style.class.getResourceAsStream("/org/surveynet/styles/" + file), file)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
