package org.surveynet.internal.cells;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.declare.Arguments;
import org.surveynet.internal.declare.Param;
import org.surveynet.internal.options.Inputs;
import org.surveynet.internal.table.Column;
import org.surveynet.internal.table.Layer;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Refusal;

/** An input layer whose fields are found by any of their names. */
public final class Fields {
  /** A unit in a heading is accepted only where it is the unit that we assume. */
  private static final Pattern LENGTH =
      Pattern.compile("east|north|x|y|height|hi|ht|distance|slope|dh");

  private final Layer layer;
  private final Map<String, String> mapped = new HashMap<>();
  private final Set<String> insisted = new HashSet<>();
  private final Set<String> used = new HashSet<>();
  private final Map<String, Cells> opened = new HashMap<>();

  public Fields(Layer layer, Arguments arguments, List<Param<String>> fieldOptions) {
    this.layer = layer;
    for (String pair :
        arguments.find(Inputs.FIELDS).map(f -> f.split(",", -1)).orElse(new String[0])) {
      String[] names = pair.split("=", 2);
      if (names.length != 2) {
        throw Refusal.of(Problem.BAD_OPTION, "fields.bad_pair", pair);
      }
      mapped.put(names[0].strip().toLowerCase(Locale.ROOT), names[1].strip());
    }
    for (Param<String> option : fieldOptions) {
      String field = option.key().substring(0, option.key().length() - "_field".length());
      arguments
          .find(option)
          .ifPresent(
              name -> {
                mapped.put(field, name);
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
    String name = mapped.get(field);
    Optional<Column> found =
        name == null ? Optional.empty() : match(field, List.of(Vocabulary.plain(name)));
    if (found.isEmpty() && insisted.contains(field)) {
      throw missing("fields.chosen_missing", String.valueOf(name));
    }
    Optional<Column> column = found.or(() -> match(field, Vocabulary.spellings(field)));
    column.ifPresent(c -> used.add(c.name()));
    return new Cells(layer, field, column.orElse(null));
  }

  /** A field that must be there, unless the layer is empty. */
  public Cells required(String field) {
    Cells cells = cells(field);
    if (!cells.exist() && layer.size() > 0) {
      throw missing("fields.missing", field);
    }
    return cells;
  }

  private Optional<Column> match(String field, List<String> spellings) {
    List<String> units =
        LENGTH.matcher(field).matches()
            ? List.of("", "m", "米")
            : field.startsWith("sd") ? List.of("", "mm", "sec") : List.of("");
    for (String spelling : spellings) {
      List<Column> same =
          layer.columns().stream()
              .filter(
                  c ->
                      units.stream()
                          .anyMatch(
                              unit ->
                                  (unit.isEmpty() || c.name().matches(".*[(（\\[/ ].*"))
                                      && Vocabulary.plain(c.name()).equals(spelling + unit)))
              .toList();
      if (same.size() > 1) {
        throw Refusal.of(
            Problem.AMBIGUOUS,
            "fields.twice",
            layer.source(),
            field,
            same.get(0).name(),
            same.get(1).name());
      }
      if (same.size() == 1) {
        return Optional.of(same.get(0));
      }
    }
    return Optional.empty();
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
    return layer.columns().stream().filter(c -> !used.contains(c.name())).toList();
  }

  /** A whole sentence, with the row's place in front. */
  public Refusal error(Problem problem, int row, Message sentence) {
    return Refusal.of(problem, "at", layer.where(row), sentence);
  }
}
