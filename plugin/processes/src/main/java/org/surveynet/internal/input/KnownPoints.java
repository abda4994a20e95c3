package org.surveynet.internal.input;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.cells.Fields;
import org.surveynet.internal.cells.Heading;
import org.surveynet.internal.crs.Crs;
import org.surveynet.internal.declare.Arguments;
import org.surveynet.internal.network.Role;
import org.surveynet.internal.options.Inputs;
import org.surveynet.internal.table.Column;
import org.surveynet.internal.table.Layer;
import org.surveynet.internal.table.Origin;
import org.surveynet.internal.text.AngleUnit;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Progress;
import org.surveynet.internal.text.Refusal;

/** The list of known points, read, and found by the names that a job has for them. */
final class KnownPoints {
  final PointTable table;
  private final boolean byRoles;

  KnownPoints(Arguments asPoints, Progress progress) {
    table = new PointTable(asPoints, progress);
    Fields fields = new Fields(table.layer(), asPoints);
    boolean result = table.layer().has("h_role") && table.layer().has("verdict");
    byRoles =
        !result
            && !table.layer().has(AssumedDatum.FIELD)
            && (fields.cells("role").exist() || fields.cells("known").exist());
  }

  /**
   * The same call with the list in place of the points, if there is one. A CRS of its own stays.
   */
  static Optional<Arguments> asPoints(Arguments arguments, Progress progress) {
    return arguments
        .findLayer(Inputs.CONTROL)
        .map(
            layer ->
                arguments
                    .without(Inputs.POINT_FIELDS)
                    .without(
                        layer.crs().isLocal() && !inDegrees(new Fields(layer, arguments))
                            ? List.of()
                            : List.of(Inputs.CRS_CODE))
                    .with(Inputs.POINTS, withHeadings(splitAtBlanks(layer), progress)));
  }

  /**
   * A list without headings has taken its first point for them. Its coordinates become x, y and
   * height.
   */
  private static Layer withHeadings(Layer layer, Progress progress) {
    List<Column> columns = layer.columns();
    List<Column> numbers =
        columns.stream().skip(1).filter(c -> AngleUnit.isBare(c.name())).limit(3).toList();
    if (layer.shape() != Layer.Shape.NONE
        || numbers.isEmpty()
        || columns.stream().filter(c -> Heading.of(c.name()).isKnown()).count() > 1) {
      return layer;
    }
    List<String> names =
        numbers.size() == 1
            ? List.of("id", "height")
            : List.of("id", "x", "y", "height").subList(0, numbers.size() + 1);
    List<Column> sources = Stream.concat(Stream.of(columns.get(0)), numbers.stream()).toList();
    progress.warn(Message.of("control.no_headings", layer.source(), Argument.all(names)));
    Origin origin = layer.origin();
    return Layer.table(
            "",
            layer.size() + 1,
            IntStream.range(0, names.size())
                .mapToObj(
                    c ->
                        Column.text(
                            names.get(c),
                            row ->
                                row == 0 ? sources.get(c).name() : sources.get(c).string(row - 1)))
                .toList())
        .with(
            new Origin(
                origin.name(),
                origin.numbering(),
                row -> row == 0 ? 1 : origin.number().applyAsLong(row - 1)));
  }

  /** Without a field of roles, and in an earlier result, every point is fixed in what it has. */
  private List<ListedPoint> points(Crs crs, Progress progress) {
    Crs own = table.frame().crs();
    List<ListedPoint> points =
        ListedPoint.allOf(
            table, own.isLocal() || crs.isLocal() ? c -> c : own.converterTo(crs, progress));
    if (points.stream().anyMatch(p -> p.position() != null)
        && points.stream().anyMatch(ListedPoint::hasHeight)
        && points.stream().noneMatch(p -> Math.abs(p.height()) > 0)) {
      progress.warn(Message.of("control.zero_heights", table.layer().source()));
      points = points.stream().map(p -> p.withHeight(Role.NEW, Double.NaN)).toList();
    }
    Column flags = table.layer().column("flag");
    List<ListedPoint> usable =
        IntStream.range(0, points.size())
            .filter(p -> !flags.string(p).equals("undetermined"))
            .mapToObj(points::get)
            .toList();
    return byRoles
        ? usable
        : usable.stream()
            .map(
                p ->
                    p.withPosition(p.position() == null ? Role.NEW : Role.FIXED, p.position())
                        .withHeight(p.hasHeight() ? Role.FIXED : Role.NEW, p.height()))
            .toList();
  }

  /**
   * By the job's names. Instruments drop leading zeros and change the letter case, so such names
   * match too.
   */
  Map<String, ListedPoint> among(Set<String> names, Crs crs, Progress progress) {
    List<ListedPoint> points = points(crs, progress);
    Map<String, ListedPoint> found = new LinkedHashMap<>();
    points.stream().filter(p -> names.contains(p.id())).forEach(p -> found.put(p.id(), p));
    Map<String, List<String>> open =
        names.stream()
            .filter(name -> !found.containsKey(name))
            .collect(Collectors.groupingBy(KnownPoints::loosely));
    List<Message> alike = new ArrayList<>();
    points.stream()
        .filter(p -> !names.contains(p.id()))
        .collect(
            Collectors.groupingBy(p -> loosely(p.id()), LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (key, known) -> {
              List<String> inJob = open.getOrDefault(key, List.of());
              if (known.size() == 1 && inJob.size() == 1) {
                found.put(inJob.get(0), known.get(0));
                alike.add(
                    Message.of(
                        "control.same_as",
                        Argument.point(inJob.get(0)),
                        Argument.point(known.get(0).id())));
              } else if (!inJob.isEmpty()) {
                throw Refusal.of(
                    Problem.AMBIGUOUS,
                    "control.ambiguous",
                    table.layer().source(),
                    Argument.points(known.stream().map(ListedPoint::id).toList()),
                    Argument.points(inJob));
              }
            });
    if (found.isEmpty()) {
      throw Refusal.of(
          Problem.UNKNOWN_POINT,
          "control.no_match",
          table.layer().source(),
          Argument.points(points.stream().map(ListedPoint::id).toList()),
          Argument.points(names));
    }
    if (!alike.isEmpty()) {
      progress.warn(Message.of("control.alike", table.layer().source(), Argument.list(alike)));
    }
    Set<ListedPoint> used = new HashSet<>(found.values());
    List<String> idle =
        points.stream().filter(p -> !used.contains(p)).map(ListedPoint::id).toList();
    progress.note(
        Message.of("control.joined", table.layer().source(), Argument.points(found.keySet())));
    if (!idle.isEmpty()) {
      progress.note(Message.of("control.unused", table.layer().source(), Argument.points(idle)));
    }
    return found;
  }

  private static String loosely(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFKC)
        .toLowerCase(Locale.ROOT)
        .replaceFirst("^0+(?=.)", "");
  }

  private static boolean inDegrees(Fields table) {
    return table.cells("lon").exist() && !table.cells("east").exist();
  }

  /** A list whose values are parted by blanks has been read as one column. */
  private static Layer splitAtBlanks(Layer layer) {
    if (layer.shape() != Layer.Shape.NONE || layer.columns().size() != 1) {
      return layer;
    }
    Column line = layer.columns().get(0);
    String[] names = line.name().strip().split("\\s+", -1);
    return layer.withColumns(
        IntStream.range(0, names.length)
            .mapToObj(
                c ->
                    Column.text(
                        names[c],
                        row -> {
                          String[] words = line.string(row).strip().split("\\s+", -1);
                          return c < words.length ? words[c] : null;
                        }))
            .toList());
  }
}
