package org.surveynet.internal.classical;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.surveynet.internal.figures.Closure;
import org.surveynet.internal.figures.Figures;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.network.Observation;
import org.surveynet.internal.network.Side;
import org.surveynet.internal.network.State;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Message;

/** A computation sheet: titled tables that a checker can follow by hand. */
public final class Sheet {
  /** One table; every row has a cell for each heading. */
  public record Section(Message title, List<Message> headings, List<List<SheetCell>> rows) {
    /** An empty table, from the keys of its title and headings. */
    public static Section of(String title, String... headings) {
      return new Section(
          Message.of(title),
          Arrays.stream(headings).map(key -> Message.of(key)).toList(),
          new ArrayList<>());
    }

    public void add(SheetCell... cells) {
      rows.add(List.of(cells));
    }
  }

  private final List<Section> sections = new ArrayList<>();

  Sheet() {}

  /** Adds an empty table, from the keys of its title and headings. */
  Section section(String title, String... headings) {
    Section section = Section.of(title, headings);
    sections.add(section);
    return section;
  }

  /** The sections that have rows. */
  public List<Section> sections() {
    return sections.stream().filter(s -> !s.rows().isEmpty()).toList();
  }

  static Message nameOf(Closure.Figure figure) {
    return Message.of("figure." + figure.label());
  }

  void addMisclosures(Figures figures) {
    Section section =
        section(
            "sheet.misclosures",
            "sheet.figure",
            "sheet.route",
            "sheet.misclosure",
            "sheet.relative");
    for (Closure c : figures.closures()) {
      double whole = Math.abs(c.misclosure(figures.observed()));
      boolean level =
          c.figure() == Closure.Figure.LEVEL_LINE || c.figure() == Closure.Figure.LEVEL_LOOP;
      double n =
          c.unit() == Closure.Unit.RATIO ? 1 / whole : level ? Double.NaN : c.length() / whole;
      section.add(
          SheetCell.label(nameOf(c.figure())),
          SheetCell.label(figures.network().route(c.route())),
          new SheetCell.Correction(
              c.parts().stream().map(p -> p.value(figures.observed())).toList(), c.unit()),
          n < 1e9 ? SheetCell.label(Argument.ratio(n)) : SheetCell.EMPTY);
    }
  }

  /** The observations with their corrections, in one group or two. */
  void addCorrections(Network network, double[] first, double @Nullable [] second) {
    Section section =
        second == null
            ? section(
                "sheet.corrections",
                "sheet.observation",
                "sheet.observed",
                "sheet.correction",
                "sheet.adjusted")
            : section(
                "sheet.corrections",
                "sheet.observation",
                "sheet.observed",
                "sheet.first_correction",
                "sheet.second_correction",
                "sheet.adjusted");
    for (int i = 0; i < first.length; i++) {
      Observation o = network.observation(i);
      boolean angular = o.kind().angular();
      List<SheetCell> row = new ArrayList<>();
      row.add(
          SheetCell.label(Message.of("sheet.numbered", Argument.number(i + 1), network.name(i))));
      row.add(SheetCell.value(o.value(), angular));
      row.add(SheetCell.correction(first[i], angular));
      if (second != null) {
        row.add(SheetCell.correction(second[i], angular));
      }
      row.add(SheetCell.value(o.value() + first[i] + (second == null ? 0 : second[i]), angular));
      section.rows().add(row);
    }
  }

  void addSides(Network network, State state) {
    Section section =
        section("sheet.sides", "sheet.from", "sheet.to", "sheet.length", "sheet.azimuth");
    for (Side s : network.sides()) {
      section.add(
          SheetCell.point(network, s.from()),
          SheetCell.point(network, s.to()),
          SheetCell.length(state.length(s.from(), s.to())),
          SheetCell.angle(state.azimuth(s.from(), s.to())));
    }
  }
}
