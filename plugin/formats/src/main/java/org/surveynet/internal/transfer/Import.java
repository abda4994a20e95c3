package org.surveynet.internal.transfer;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import org.surveynet.internal.crs.Crs;
import org.surveynet.internal.dataset.Dataset;
import org.surveynet.internal.declare.Arguments;
import org.surveynet.internal.declare.Declaration;
import org.surveynet.internal.declare.Output;
import org.surveynet.internal.declare.Param;
import org.surveynet.internal.declare.Run;
import org.surveynet.internal.file.Source;
import org.surveynet.internal.formats.InputFormats;
import org.surveynet.internal.options.Inputs;
import org.surveynet.internal.output.Outputs;

/** Another program's file, or several on a line each, as editable layers. */
final class Import {
  private static final Param<String> FILE =
      Param.text("file").with(Param.WIDGET, "file-in").required();
  private static final Param<String> ENCODING = Param.text("encoding").advanced();

  static final Declaration DECLARATION =
      new Declaration(
          "import",
          List.of(
              FILE,
              Param.text(Inputs.CRS_CODE.key()).with(Param.WIDGET, "crs"),
              Inputs.LENGTH_UNIT,
              ENCODING),
          List.of(
              Outputs.POINTS,
              Outputs.SIDES,
              new Output("observations", "table"),
              Outputs.CORRELATIONS,
              Outputs.SUMMARY),
          Import::run);

  private Import() {}

  private static void run(Run run) {
    Arguments arguments = run.arguments();
    Source source =
        new Source(
            arguments.find(ENCODING).orElse(""), arguments.find(Inputs.CRS_CODE).orElse(""), run);
    if (arguments.given(Inputs.LENGTH_UNIT)) {
      source.setLengthUnit(arguments.get(Inputs.LENGTH_UNIT));
    }
    Dataset dataset = InputFormats.open(arguments.get(FILE).lines().map(Path::of).toList(), source);
    Optional<Crs> crs = arguments.find(Inputs.CRS_CODE).map(Crs::decode);
    dataset.named("points");
    for (Output output :
        List.of(Outputs.POINTS, Outputs.SIDES, Outputs.OBSERVATIONS, Outputs.CORRELATIONS)) {
      dataset
          .find(output.key())
          .ifPresent(
              layer -> {
                run.put(output, layer.with(crs.orElse(layer.crs())));
                run.note(output.key(), layer.size());
              });
    }
    run.note("method", "import");
    new TreeMap<>(dataset.settings()).forEach((key, value) -> run.note(Run.OPTION + key, value));
  }
}
