package org.surveynet.internal.classical;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.surveynet.internal.figures.Closure;
import org.surveynet.internal.figures.Figures;
import org.surveynet.internal.geodesy.Angles;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.network.Observation;
import org.surveynet.internal.network.State;
import org.surveynet.internal.text.AngleUnit;
import org.surveynet.internal.text.Decimals;

/** A computation sheet: titled tables of text that a checker can follow by hand. */
public final class Sheet {
  /** One table; every row has a cell for each heading. */
  public record Section(String title, List<String> headings, List<List<String>> rows) {
    public void add(String... cells) {
      rows.add(List.of(cells));
    }
  }

  private final List<Section> sections = new ArrayList<>();
  private final AngleUnit unit;

  public Sheet(AngleUnit unit) {
    this.unit = unit;
  }

  public Section section(String title, String... headings) {
    Section section = new Section(title, List.of(headings), new ArrayList<>());
    sections.add(section);
    return section;
  }

  /** The sections that have rows. */
  public List<Section> sections() {
    return sections.stream().filter(s -> !s.rows().isEmpty()).toList();
  }

  /** An angle in the user's unit, or metres. */
  String value(double value, boolean angular) {
    return angular ? unit.format(Angles.positive(value), 2) : Decimals.fixed(value, 4);
  }

  /** A correction or misclosure with its sign and unit. */
  String small(double value, boolean angular) {
    return signed(angular ? unit.formatSmall(value) : Decimals.fixed(1000 * value, 1) + " mm");
  }

  String misclosure(double value, Closure.Unit kind) {
    return kind == Closure.Unit.RATIO
        ? signed(Decimals.fixed(1e6 * value, 2) + " ppm")
        : small(value, kind == Closure.Unit.ANGLE);
  }

  /** What a radian, a metre or a ratio of 1 is in the units of the corrections and misclosures. */
  double perUnit(Closure.Unit kind) {
    return kind == Closure.Unit.ANGLE ? unit.seconds(1) : kind == Closure.Unit.LENGTH ? 1e3 : 1e6;
  }

  private static String signed(String text) {
    return text.startsWith("-") ? text : "+" + text;
  }

  void addMisclosures(Figures figures) {
    Section section = section("Misclosures", "Figure", "Route", "Misclosure", "Relative");
    for (Closure c : figures.closures()) {
      double whole = Math.abs(c.misclosure(figures.observed()));
      boolean level =
          c.figure() == Closure.Figure.LEVEL_LINE || c.figure() == Closure.Figure.LEVEL_LOOP;
      double n =
          c.unit() == Closure.Unit.RATIO ? 1 / whole : level ? Double.NaN : c.length() / whole;
      section.add(
          c.figure().label(),
          c.name(figures.network()),
          c.parts().stream()
              .map(p -> misclosure(p.value(figures.observed()), c.unit()))
              .collect(Collectors.joining(", ")),
          n < 1e9 ? Decimals.ratio(n) : "");
    }
  }

  /** The observations with their corrections, in one group or two. */
  void addCorrections(Network network, double[] first, double @Nullable [] second) {
    Section section =
        second == null
            ? section("Corrections", "Observation", "Observed", "Correction", "Adjusted")
            : section(
                "Corrections",
                "Observation",
                "Observed",
                "First correction",
                "Second correction",
                "Adjusted");
    for (int i = 0; i < first.length; i++) {
      Observation o = network.observation(i);
      boolean angular = o.kind().angular();
      List<String> row =
          new ArrayList<>(
              List.of(
                  "v" + (i + 1) + " " + network.name(i),
                  value(o.value(), angular),
                  small(first[i], angular)));
      if (second != null) {
        row.add(small(second[i], angular));
      }
      row.add(value(o.value() + first[i] + (second == null ? 0 : second[i]), angular));
      section.rows().add(row);
    }
  }

  void addSides(Network network, State state) {
    Section section = section("Sides", "From", "To", "Length", "Azimuth");
    network
        .sides()
        .forEach(
            s ->
                section.add(
                    network.id(s.from()),
                    network.id(s.to()),
                    value(state.length(s.from(), s.to()), false),
                    value(state.azimuth(s.from(), s.to()), true)));
  }
}
