package org.surveynet.internal.export;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.figures.Figures;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.text.Progress;
import org.surveynet.internal.text.Refusal;

/** A measured network as the XML input of gama-local, reduced to the grid. */
final class GamaExport implements ExportFormat {
  @Override
  public String name() {
    return "gkf";
  }

  @Override
  public List<String> endings() {
    return List.of("gkf", "xml");
  }

  @Override
  public Written write(ExportRequest request, Path file) throws IOException {
    if (request.crs().isPresent()) {
      throw request.crsNotAllowed(this);
    }
    ExportRequest.MeasuredNetwork measured = request.network().get();
    if (measured.frame().isProjectedHere()) {
      throw Refusal.of(Problem.BAD_CRS, "export.gama_needs_grid", measured.frame().crs().name());
    }
    if (measured.network().earth().geocentricVectors()) {
      throw Refusal.of(Problem.BAD_VALUE, "export.gama_geocentric");
    }
    Network onGrid = Figures.flatten(measured.network(), Progress.NONE);
    try (Writer out = Files.newBufferedWriter(file)) {
      new GamaWriter(onGrid, out).write(measured.used(), measured.variance());
    }
    return new Written(onGrid.points().size(), Optional.empty());
  }
}
