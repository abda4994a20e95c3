package org.surveynet.internal.collector;

import java.util.Optional;
import java.util.stream.Stream;
import org.surveynet.internal.foreign.XmlElement;
import org.surveynet.internal.records.SourceLine;
import org.surveynet.internal.text.AngleUnit;
import org.surveynet.internal.text.Decimals;

/** An element of JobXML, whose values are the texts of its children: metres and degrees. */
record JobXmlRecord(XmlElement element) {
  static final Units UNITS = new Units(1, AngleUnit.DEG, false);

  String type() {
    return element.name();
  }

  String id() {
    return element.get("ID", "");
  }

  SourceLine line() {
    return element.line();
  }

  Stream<JobXmlRecord> children() {
    return element.children().stream().map(JobXmlRecord::new);
  }

  Optional<JobXmlRecord> child(String name) {
    return element.all(name).findFirst().map(JobXmlRecord::new);
  }

  /** Empty if it is null or absent. */
  String text(String name) {
    return child(name).map(child -> child.element.text().toString().strip()).orElse("");
  }

  /** NaN if it is null or absent. */
  double number(String name) {
    return UNITS.length(text(name), line());
  }

  /** Without an exponent, which XML allows and an angle does not. */
  String decimal(String name) {
    double number = number(name);
    return Double.isNaN(number) ? "" : Decimals.plain(number);
  }

  boolean is(String name, boolean otherwise) {
    return switch (text(name)) {
      case "true", "1" -> true;
      case "false", "0" -> false;
      case "" -> otherwise;
      default -> throw line().error("collector.bad_setting", text(name));
    };
  }

  Optional<Position> position(String name) {
    return child(name)
        .map(p -> Position.of(p.text("East"), p.text("North"), p.text("Elevation"), UNITS, line()));
  }
}
