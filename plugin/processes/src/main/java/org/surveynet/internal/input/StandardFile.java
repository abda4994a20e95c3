package org.surveynet.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.cells.Cells;
import org.surveynet.internal.standards.Order;
import org.surveynet.internal.standards.Rule;
import org.surveynet.internal.standards.Standard;
import org.surveynet.internal.text.AngleUnit;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Refusal;

/** Reads a standard from its text file; docs/design.md describes the format. */
public final class StandardFile {
  /** The standards that come with Surveynet. */
  public static final List<String> BUILT_IN =
      List.of(
          "cn-1959",
          "gb50026-triangulation",
          "gb50026-traverse",
          "gb50026-levelling",
          "fgcc-1984",
          "fgcc-1984-vertical",
          "alta-nsps",
          "fgdc");

  private final String name;
  private final Map<String, String> heading = new HashMap<>();
  private final Map<String, List<Map<Rule, Double>>> orders = new LinkedHashMap<>();
  private String order = "";

  private StandardFile(String name) {
    this.name = name;
  }

  /** By the name of a built-in standard or the path of a file; empty if it is neither. */
  public static Optional<Standard> find(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    try {
      if (!BUILT_IN.contains(lower)) {
        return Files.isRegularFile(Path.of(name))
            ? Optional.of(new StandardFile(name).parse(Files.readString(Path.of(name))))
            : Optional.empty();
      }
      try (InputStream in =
          requireNonNull(
              StandardFile.class.getResourceAsStream(
                  "/org/surveynet/standards/" + lower + ".txt"))) {
        return Optional.of(new StandardFile(lower).parse(new String(in.readAllBytes(), UTF_8)));
      }
    } catch (InvalidPathException e) {
      return Optional.empty();
    } catch (IOException e) {
      throw Refusal.of(Problem.BAD_FILE, "standard.unreadable", name);
    }
  }

  private Standard parse(String text) {
    List<String> lines = text.lines().map(Cells::trim).toList();
    for (int i = 0; i < lines.size(); i++) {
      if (!lines.get(i).isEmpty() && !lines.get(i).startsWith("#") && !take(lines.get(i))) {
        throw Refusal.of(
            Problem.BAD_VALUE,
            "standard.bad_line",
            name,
            Argument.number(i + 1),
            lines.get(i),
            Argument.all(Arrays.stream(Rule.values()).map(Rule::label).toList()));
      }
    }
    if (orders.isEmpty() || !heading.containsKey("source")) {
      throw Refusal.of(Problem.BAD_VALUE, "standard.incomplete", name);
    }
    return new Standard(
        name,
        heading.getOrDefault("title", name),
        heading.getOrDefault("source", ""),
        orders.entrySet().stream()
            .map(e -> new Order(e.getKey(), e.getValue().get(0), e.getValue().get(1)))
            .toList());
  }

  private boolean take(String line) {
    if (line.startsWith("[") && line.endsWith("]")) {
      order = line.substring(1, line.length() - 1).strip();
      return !order.isEmpty()
          && orders.put(order, List.of(new EnumMap<>(Rule.class), new EnumMap<>(Rule.class)))
              == null;
    }
    String[] parts = line.split("\\s*=\\s*", 2);
    List<Map<Rule, Double>> limits = orders.get(order);
    if (parts.length < 2 || limits == null) {
      return parts.length == 2
          && Set.of("title", "source").contains(parts[0])
          && heading.put(parts[0], parts[1]) == null;
    }
    String number = parts[1].replaceFirst("\\s+unconfirmed$", "");
    Optional<Rule> rule =
        Arrays.stream(Rule.values()).filter(r -> r.label().equals(parts[0])).findFirst();
    return rule.isPresent()
        && AngleUnit.isBare(number)
        && Double.parseDouble(number) > 0
        && limits.get(number.equals(parts[1]) ? 0 : 1).put(rule.get(), Double.valueOf(number))
            == null;
  }
}
