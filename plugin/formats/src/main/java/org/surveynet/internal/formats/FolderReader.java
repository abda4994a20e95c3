package org.surveynet.internal.formats;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.file.FileFaults;
import org.surveynet.internal.file.FileNames;
import org.surveynet.internal.file.FolderSwap;
import org.surveynet.internal.file.Source;
import org.surveynet.internal.table.Layer;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Refusal;

/** The tables in a folder, each a layer under the name of its file. */
final class FolderReader {
  private FolderReader() {}

  static Map<String, Supplier<Layer>> layers(Path folder, Source source) {
    Map<String, List<Path>> byStem = new TreeMap<>();
    try {
      FolderSwap.recover(folder);
      for (Path file : FileNames.entries(folder)) {
        if (InputFormats.isNamedAsTable(file) && Files.isRegularFile(file)) {
          byStem
              .computeIfAbsent(
                  FileNames.stem(file).toLowerCase(Locale.ROOT), stem -> new ArrayList<>())
              .add(file);
        }
      }
    } catch (IOException e) {
      throw FileFaults.unreadable(folder, e);
    }
    Map<String, Supplier<Layer>> layers = new LinkedHashMap<>();
    byStem.forEach(
        (stem, files) ->
            layers.put(
                stem, () -> InputFormats.open(theOnlyOne(folder, stem, files), source).only(stem)));
    return layers;
  }

  /** A .dbf beside a .shp is a part of it. */
  private static Path theOnlyOne(Path folder, String stem, List<Path> files) {
    boolean shapefile = files.stream().anyMatch(file -> FileNames.ending(file).equals("shp"));
    List<Path> rivals =
        files.stream()
            .filter(file -> !(shapefile && FileNames.ending(file).equals("dbf")))
            .toList();
    if (rivals.size() > 1) {
      throw Refusal.of(
          Problem.AMBIGUOUS,
          "file.two_tables",
          folder.toString(),
          FileNames.name(rivals.get(0)),
          FileNames.name(rivals.get(1)),
          Argument.option(stem));
    }
    return rivals.get(0);
  }
}
