package org.surveynet.internal.cells;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.crs.Crs;
import org.surveynet.internal.declare.Arguments;
import org.surveynet.internal.declare.Param;
import org.surveynet.internal.options.Inputs;
import org.surveynet.internal.table.Column;
import org.surveynet.internal.table.Layer;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Refusal;

/**
 * An input layer whose fields are found by any of their names. A length whose heading names a unit
 * is given in the unit that its field has in this run.
 */
public final class Fields {
  private static final Set<String> COORDINATES = Set.of("east", "north", "x", "y");
  private static final Set<String> LENGTHS = Set.of("height", "hi", "ht", "dx", "dy", "dz");

  private final Layer layer;
  private final Arguments arguments;
  private final Map<String, List<String>> mapped = new HashMap<>();
  private final Set<String> insisted = new HashSet<>();
  private final Map<String, String> used = new LinkedHashMap<>();
  private final Map<String, Cells> opened = new HashMap<>();
  private final Map<String, Heading> headings = new HashMap<>();

  public Fields(Layer layer, Arguments arguments, List<Param<String>> fieldOptions) {
    this.layer = layer;
    this.arguments = arguments;
    for (String pair :
        arguments.find(Inputs.FIELDS).map(f -> f.split(",", -1)).orElse(new String[0])) {
      String[] names = pair.split("=", 2);
      if (names.length != 2) {
        throw Refusal.of(Problem.BAD_OPTION, "fields.bad_pair", pair);
      }
      mapped
          .computeIfAbsent(names[0].strip().toLowerCase(Locale.ROOT), f -> new ArrayList<>())
          .add(names[1].strip());
    }
    for (Param<String> option : fieldOptions) {
      String field = option.key().substring(0, option.key().length() - "_field".length());
      arguments
          .find(option)
          .ifPresent(
              name -> {
                mapped.put(field, List.of(name));
                insisted.add(field);
              });
    }
  }

  public Fields(Layer layer, Arguments arguments) {
    this(layer, arguments, List.of());
  }

  /** An observations layer, with the fields that the arguments map. */
  public static Fields ofObservations(Layer layer, Arguments arguments) {
    return new Fields(layer, arguments, Inputs.OBSERVATION_FIELDS);
  }

  public Layer layer() {
    return layer;
  }

  public boolean isMapped(String field) {
    return mapped.containsKey(field);
  }

  /** The field's cells; all empty if the layer has no such field. */
  public Cells cells(String field) {
    return opened.computeIfAbsent(field, this::open);
  }

  private Cells open(String field) {
    List<Column> found = candidates(field);
    if (insisted.contains(field) && chosen(field).isEmpty()) {
      throw missing("fields.chosen_missing", mapped.getOrDefault(field, List.of(field)).get(0));
    }
    if (found.size() > 1) {
      throw twice(field, found.get(0), found.get(1));
    }
    if (found.isEmpty()) {
      return new Cells(layer, field, null);
    }
    Column column = found.get(0);
    used.putIfAbsent(column.name(), field);
    return new Cells(layer, field, converted(field, column));
  }

  Refusal twice(String field, Column one, Column other) {
    return Refusal.of(
        Problem.AMBIGUOUS, "fields.twice", layer.source(), field, one.name(), other.name());
  }

  private Column converted(String field, Column column) {
    Cells cells = new Cells(layer, field, column);
    Unit unit = unitOf(field, column);
    if (field.equals("sd") || field.startsWith("sd_")) {
      return unit == Unit.NONE || unit == Unit.MILLIMETRE || unit == Unit.SECOND
          ? column
          : Column.text(column.name(), row -> cells.deviationText(row, unit));
    }
    double factor = unit.isLength() ? unit.per(metresPerUnit(field)) : 1;
    return factor == 1 || Double.isNaN(factor)
        ? column
        : Column.real(column.name(), row -> cells.scaled(row, factor));
  }

  /** Who chooses a column in feet by name takes its numbers as they are. */
  Unit unitOf(String field, Column column) {
    Unit unit = heading(column).unit();
    return unit.isFoot() && chosen(field).contains(column) ? Unit.NONE : unit;
  }

  /** NaN for a field that is no length. */
  private double metresPerUnit(String field) {
    if (COORDINATES.contains(field)) {
      return arguments.find(Inputs.CRS_CODE).map(Crs::decode).orElse(layer.crs()).gridUnit();
    }
    return field.equals("length_km")
        ? 1000
        : LENGTHS.contains(field) ? Inputs.lengthUnit(arguments) : Double.NaN;
  }

  /** A field that must be there, unless the layer is empty. */
  public Cells required(String field) {
    Cells cells = cells(field);
    if (!cells.exist() && layer.size() > 0) {
      throw missing("fields.missing", field);
    }
    return cells;
  }

  /** The columns that have the best claim to be this field; more than one is a fault. */
  List<Column> candidates(String field) {
    List<String> names = mapped.getOrDefault(field, List.of());
    List<Column> chosen = names.isEmpty() ? List.of() : named(field, names.get(names.size() - 1));
    if (!chosen.isEmpty()) {
      return chosen;
    }
    List<Column> ignored = chosen("ignore");
    List<Column> columns = layer.columns().stream().filter(c -> !ignored.contains(c)).toList();
    List<BiPredicate<Column, String>> ways =
        List.of(
            (column, spelling) -> spells(column, spelling, field),
            (column, spelling) ->
                heading(column).word().equals(spelling) && suits(heading(column), field));
    for (BiPredicate<Column, String> way : ways) {
      for (String spelling : Vocabulary.spellings(field)) {
        List<Column> same = columns.stream().filter(c -> way.test(c, spelling)).toList();
        if (!same.isEmpty()) {
          return same;
        }
      }
    }
    return List.of();
  }

  /** The columns that the user has named for this field. */
  List<Column> chosen(String field) {
    return mapped.getOrDefault(field, List.of()).stream()
        .flatMap(name -> named(field, name).stream())
        .toList();
  }

  /** An exact name comes first, since SD is not sd. */
  private List<Column> named(String field, String name) {
    return layer.has(name)
        ? layer.columns().stream().filter(c -> c.name().equals(name)).toList()
        : layer.columns().stream().filter(c -> spells(c, Vocabulary.plain(name), field)).toList();
  }

  /** Whether the heading is this word, alone or with the field's usual unit. */
  private boolean spells(Column column, String spelling, String field) {
    String plain = Vocabulary.plain(column.name());
    if (!plain.startsWith(spelling)) {
      return false;
    }
    String rest = plain.substring(spelling.length());
    List<String> units =
        COORDINATES.contains(field) || LENGTHS.contains(field)
            ? List.of("m", "米")
            : field.startsWith("sd") ? List.of("mm", "sec") : List.of();
    return rest.isEmpty() || (units.contains(rest) && column.name().matches("(?s).*[(（\\[/ ].*"));
  }

  private static boolean suits(Heading heading, String field) {
    Unit unit = heading.unit();
    boolean length =
        COORDINATES.contains(field) || LENGTHS.contains(field) || field.equals("length_km");
    return !heading.hasFace()
        && (unit == Unit.NONE
            || field.equals("value")
            || field.startsWith("sd")
            || (length && unit.isLength())
            || (unit == Unit.DEGREE && (field.equals("lon") || field.equals("lat"))));
  }

  Heading heading(Column column) {
    return headings.computeIfAbsent(column.name(), Heading::of);
  }

  /** The field's column as it is stored. */
  Optional<Column> column(String field) {
    return candidates(field).stream().findFirst();
  }

  Arguments arguments() {
    return arguments;
  }

  /** The same fields in a rearranged table of observations. */
  Fields in(Layer other) {
    return other.equals(layer) ? this : ofObservations(other, arguments);
  }

  /** The same table with another column in place of one. */
  Fields replacing(Column column, Column other) {
    return in(
        layer.withColumns(
            layer.columns().stream().map(c -> c.equals(column) ? other : c).toList()));
  }

  /** For each heading that has been asked for so far, its field. */
  Map<String, String> used() {
    return used;
  }

  private Refusal missing(String key, String field) {
    return Refusal.of(
        Problem.MISSING_FIELD,
        key,
        layer.source(),
        field,
        Argument.list(layer.columns().stream().map(Column::name).toList()));
  }

  /** The columns that nobody has asked for so far. */
  public List<Column> unused() {
    return layer.columns().stream().filter(c -> !used.containsKey(c.name())).toList();
  }

  /** A whole sentence, with the row's place in front. */
  public Refusal error(Problem problem, int row, Message sentence) {
    return Refusal.of(problem, "at", layer.where(row), sentence);
  }
}
