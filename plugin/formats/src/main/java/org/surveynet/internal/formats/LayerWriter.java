package org.surveynet.internal.formats;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.file.FileNames;
import org.surveynet.internal.file.SafeOutput;
import org.surveynet.internal.geopackage.GeoPackageOutput;
import org.surveynet.internal.shapefile.ShapefileOutput;
import org.surveynet.internal.table.Layer;
import org.surveynet.internal.text.Progress;
import org.surveynet.internal.text.Refusal;

/**
 * Writes named layers, with their styles, into a GeoPackage or a folder of shapefiles. They replace
 * the layers of an earlier result there, and nothing else.
 */
public final class LayerWriter {
  private LayerWriter() {}

  /** Refuses early a target whose name promises another format. */
  public static void review(Path target) {
    if (!Files.isDirectory(target)
        && FileNames.ending(target).matches("shp|csv|zip|xlsx|json|geojson|kml|dxf|html|gkf|txt")) {
      throw Refusal.of(Problem.BAD_OPTION, "write.not_for_layers", FileNames.name(target));
    }
  }

  /** Loads what writing this target will need. It may run beside the computation. */
  public static void prepare(Path target) {
    if (FileNames.ending(target).equals("gpkg")) {
      GeoPackageOutput.prepare();
    }
  }

  /** Fills the output's draft; the caller commits it. */
  public static void write(Map<String, Layer> layers, SafeOutput output, Progress progress) {
    if (FileNames.ending(output.target()).equals("gpkg")) {
      GeoPackageOutput.write(layers, output, progress);
    } else {
      ShapefileOutput.write(layers, output, progress);
    }
  }
}
