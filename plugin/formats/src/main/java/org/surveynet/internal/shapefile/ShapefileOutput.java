package org.surveynet.internal.shapefile;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.surveynet.internal.file.FileFaults;
import org.surveynet.internal.file.FileNames;
import org.surveynet.internal.file.FolderSwap;
import org.surveynet.internal.file.SafeOutput;
import org.surveynet.internal.table.Layer;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Progress;

/**
 * A result as a folder of shapefiles, in place of an earlier one and beside whatever else is there.
 */
public final class ShapefileOutput {
  private ShapefileOutput() {}

  /** Fills the output's draft; the caller commits it. */
  public static void write(Map<String, Layer> layers, SafeOutput output, Progress progress) {
    Path folder = output.target();
    output.write(
        draft -> {
          if (Files.isDirectory(folder)) {
            replaceable(folder, layers.keySet());
          }
          Files.createDirectory(draft);
          for (Map.Entry<String, Layer> layer : layers.entrySet()) {
            progress.phase(Message.of("phase.writing", layer.getKey()), 0.95);
            ShapefileWriter.write(layer.getKey(), layer.getValue(), draft, progress);
          }
          OwnFiles.mark(draft);
        },
        draft -> {
          List<Path> old = replaceable(folder, layers.keySet());
          for (Path file : FileNames.entries(draft)) {
            Path place = folder.resolve(FileNames.name(file));
            if (OwnFiles.isStyle(file)
                && Files.exists(place, LinkOption.NOFOLLOW_LINKS)
                && !old.contains(place)) {
              Files.delete(file); // The user's own style stays with the layer.
            }
          }
          FolderSwap.swap(folder, old, draft);
        });
  }

  /**
   * The files of the earlier result. Refuses if one of the user's is in the way, in any letter
   * case.
   */
  private static List<Path> replaceable(Path folder, Set<String> layers) throws IOException {
    FolderSwap.recover(folder);
    List<Path> own = OwnFiles.in(folder);
    List<String> inTheWay =
        FileNames.entries(folder).stream()
            .filter(file -> !own.contains(file) && OwnFiles.isPartOfShapefile(file))
            .filter(file -> layers.stream().anyMatch(FileNames.stem(file)::equalsIgnoreCase))
            .map(FileNames::name)
            .toList();
    if (!inTheWay.isEmpty()) {
      throw FileFaults.notOurs(folder, inTheWay);
    }
    return own;
  }
}
