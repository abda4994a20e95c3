package org.surveynet.internal.cells;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.surveynet.internal.declare.Arguments;
import org.surveynet.internal.options.Inputs;
import org.surveynet.internal.table.Column;
import org.surveynet.internal.table.Layer;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Progress;

/** What became of the columns of one table, gathered to be said in one note. */
final class ColumnAccount {
  private final Layer layer;
  private final Arguments arguments;
  private final Progress progress;
  private final Map<String, Message> read = new LinkedHashMap<>();
  private final Set<String> settled = new HashSet<>();
  private final List<String> joined = new ArrayList<>();
  private final List<String> filled = new ArrayList<>();
  private final List<Message> remarks = new ArrayList<>();

  ColumnAccount(Layer layer, Arguments arguments, Progress progress) {
    this.layer = layer;
    this.arguments = arguments;
    this.progress = progress;
  }

  void read(Column column, Message meaning, Unit unit) {
    settled.add(column.name());
    read.put(
        column.name(),
        unit == Unit.NONE
            ? Message.of("heading.as", column.name(), meaning)
            : Message.of(
                "heading.as_in",
                column.name(),
                meaning,
                unit == Unit.PACKED ? "D.MMSS" : unit.symbol()));
    if (unit.isFoot() && !arguments.given(Inputs.LENGTH_UNIT)) {
      warn(Message.of("heading.feet", layer.source(), column.name()));
    }
  }

  /** A column that bears its field's own name needs no word. */
  void readAsField(Column column, String field, Unit unit) {
    if (column.name().equalsIgnoreCase(field) && !column.name().equals("SD")) {
      settled.add(column.name());
    } else {
      read(
          column,
          switch (field) {
            case "hi", "ht", "sd" -> Message.of("quantity." + field);
            default -> Message.verbatim(field);
          },
          unit);
    }
  }

  /** For a column that is left out for a reason. */
  void explain(Column column, Message reason) {
    settled.add(column.name());
    say(reason);
  }

  boolean isSettled(Column column) {
    return settled.contains(column.name());
  }

  void joined(String heading) {
    joined.add(heading);
  }

  void filled(Column column) {
    filled.add(column.name());
  }

  /** Adds a sentence to the note. */
  void say(Message sentence) {
    remarks.add(sentence);
  }

  void warn(Message warning) {
    progress.warn(warning);
  }

  /** Says nothing of a table whose headings are all our own. */
  void close(List<Column> unused) {
    List<String> order = layer.columns().stream().map(Column::name).toList();
    List<Message> sentences = new ArrayList<>();
    addIfAny(
        sentences,
        "heading.read",
        read.keySet().stream()
            .sorted(
                Comparator.comparing(
                    name -> order.contains(name) ? order.indexOf(name) : order.size()))
            .map(read::get)
            .toList());
    addIfAny(sentences, "heading.joined", quoted(joined));
    addIfAny(sentences, "heading.filled", quoted(filled));
    sentences.addAll(remarks);
    addIfAny(sentences, "heading.unused", quoted(unused.stream().map(Column::name).toList()));
    if (!sentences.isEmpty()) {
      progress.note(Message.of("at", layer.source(), Message.sentences(sentences)));
    }
  }

  private static List<Message> quoted(List<String> names) {
    return names.stream().map(name -> Message.of("quoted", name)).toList();
  }

  private static void addIfAny(List<Message> sentences, String key, List<?> items) {
    if (!items.isEmpty()) {
      sentences.add(Message.of(key, Argument.all(items)));
    }
  }
}
