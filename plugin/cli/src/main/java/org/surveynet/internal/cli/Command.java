package org.surveynet.internal.cli;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.geotools.api.data.Parameter;
import org.geotools.api.feature.type.Name;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.process.ProcessFactory;
import org.geotools.process.Processors;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.declare.Param;
import org.surveynet.internal.text.Refusal;

/** One of our GeoTools processes, as a command. */
record Command(ProcessFactory factory, Name name) {
  private static final List<String> ORDER =
      List.of("estimate", "design", "simulate", "import", "reduce", "check", "adjust", "export");

  /** Every process in our namespace, in the order of a surveyor's work; unknown ones last. */
  static List<Command> all() {
    return Processors.getProcessFactories().stream()
        .flatMap(
            f ->
                f.getNames().stream()
                    .filter(n -> "surveynet".equals(n.getNamespaceURI()))
                    .map(n -> new Command(f, n)))
        .sorted(
            Comparator.comparingInt(c -> Math.floorMod(ORDER.indexOf(c.word()), ORDER.size() + 1)))
        .toList();
  }

  static Command named(String word) {
    return all().stream()
        .filter(c -> c.word().equals(word))
        .findFirst()
        .orElseThrow(
            () ->
                new Refusal(
                    Problem.BAD_OPTION,
                    (word.isEmpty() ? "Name a command." : "There is no command '" + word + "'.")
                        + "\n"
                        + overview().stripTrailing()));
  }

  static String overview() {
    return "Usage: surveynet COMMAND INPUT -o OUT [options]\n\n"
        + all().stream()
            .map(
                c ->
                    "  "
                        + c.word()
                        + " ".repeat(Math.max(1, 10 - c.word().length()))
                        + c.title()
                        + "\n")
            .collect(Collectors.joining())
        + "\nsurveynet COMMAND --help lists a command's options.\n";
  }

  String word() {
    return name.getLocalPart();
  }

  String title() {
    return factory.getTitle(name).toString();
  }

  String description() {
    return factory.getDescription(name).toString();
  }

  Collection<Parameter<?>> parameters() {
    return factory.getParameterInfo(name).values();
  }

  Collection<Parameter<?>> results() {
    return factory.getResultInfo(name, Map.of()).values();
  }

  static String widget(Parameter<?> parameter) {
    return String.valueOf(parameter.metadata.getOrDefault(Param.WIDGET, ""));
  }

  static boolean isLayer(Parameter<?> parameter) {
    return parameter.type == SimpleFeatureCollection.class;
  }

  /** The key of the parameter that names a file to read or to write, if the process has one. */
  Optional<String> fileKey(String widget) {
    return parameters().stream().filter(p -> widget(p).equals(widget)).map(p -> p.key).findFirst();
  }

  /** Whether the result can be shown as a report. */
  boolean hasReport() {
    return fileKey("file-in").isEmpty() && fileKey("file-out").isEmpty();
  }
}
