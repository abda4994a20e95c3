package org.surveynet.internal.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.table.Layer;
import org.surveynet.internal.text.Progress;
import org.surveynet.internal.text.Refusal;
import org.surveynet.internal.text.Words;

/** Writes named layers, with their styles, as one GeoPackage or as a folder of shapefiles. */
public final class LayerWriter {
  private static final Pattern OURS =
      Pattern.compile(
          "(points|ellipses|rel_ellipses|sides|observations|correlations|closures|weak_angles|dropped|additions|readings|sheet|summary)\\.(shp|shx|dbf|prj|cpg|qml|sld|qix|qpj|sbn|sbx)");

  private LayerWriter() {}

  /** Refuses early a target that could not be written safely. */
  public static void review(Path target) {
    String extension = Source.extension(target);
    if (!Files.isDirectory(target)
        && extension.matches("shp|csv|zip|xlsx|json|geojson|kml|dxf|html|gkf|txt")) {
      throw new Refusal(
          Problem.BAD_OPTION,
          "-o must be a .gpkg file, or a folder for shapefiles, not "
              + Source.name(target)
              + ". For other formats, use export on the result.");
    }
    if (target.resolveSibling(Source.name(target) + "-wal").toFile().length() > 0
        || target.resolveSibling(Source.name(target) + "-journal").toFile().length() > 0) {
      throw new Refusal(
          Problem.CANNOT_WRITE,
          target
              + " has unfinished changes from another program. Close it there first, or choose"
              + " another name.");
    }
  }

  /** Fills the output's draft; the caller commits it. */
  public static void write(Map<String, Layer> layers, SafeOutput output, Progress progress) {
    output.write(
        draft -> {
          if (Source.extension(output.target()).equals("gpkg")) {
            refuseOtherLayers(output.target());
            GeoPackageWriter.write(layers, draft, progress);
            return;
          }
          Files.createDirectory(draft);
          keepOtherFiles(output.target(), draft);
          for (Map.Entry<String, Layer> layer : layers.entrySet()) {
            progress.phase("Writing " + layer.getKey(), 0.95);
            ShapefileWriter.write(layer.getKey(), layer.getValue(), draft, progress);
          }
        });
  }

  private static void refuseOtherLayers(Path file) throws SQLException {
    if (Files.isRegularFile(file)) {
      try (Connection db = Sqlite.open(file, true)) {
        List<String> tables =
            Sqlite.query(db, "SELECT name FROM sqlite_master WHERE type IN ('table', 'view')")
                .stream()
                .map(row -> String.valueOf(row.get(0)))
                .filter(name -> !name.matches("(gpkg|sqlite|rtree)_.*|layer_styles"))
                .toList();
        List<String> others =
            tables.stream()
                .filter(
                    name -> !tables.contains("summary") || !OURS.matcher(name + ".shp").matches())
                .toList();
        if (!others.isEmpty()) {
          throw new Refusal(
              Problem.CANNOT_WRITE,
              file
                  + " holds layers that are not of a result: "
                  + Words.list(others)
                  + ". Choose another name.");
        }
      }
    }
  }

  /** Files of the user's own in a result folder, such as a project or a report, stay. */
  private static void keepOtherFiles(Path folder, Path draft) throws IOException {
    for (Path entry : Files.isDirectory(folder) ? SafeOutput.entries(folder) : List.<Path>of()) {
      if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
        throw new Refusal(
            Problem.CANNOT_WRITE,
            folder
                + " holds other folders, so it is not replaced. Choose a folder for the result"
                + " alone.");
      }
      if (!OURS.matcher(Source.name(entry).toLowerCase(Locale.ROOT)).matches()) {
        Files.copy(
            entry,
            draft.resolve(Source.name(entry)),
            StandardCopyOption.COPY_ATTRIBUTES,
            LinkOption.NOFOLLOW_LINKS);
      }
    }
  }
}
