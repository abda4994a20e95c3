package org.surveynet.internal.shapefile;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.surveynet.internal.dataset.UnmarkedResult;
import org.surveynet.internal.file.FileHead;
import org.surveynet.internal.file.FileNames;
import org.surveynet.internal.file.Source;
import org.surveynet.internal.style.Style;
import org.surveynet.internal.table.Layer;
import org.surveynet.internal.text.Progress;
import org.surveynet.internal.text.Refusal;

/**
 * Tells the files that Surveynet wrote into a folder from the user's. A hidden list holds a
 * checksum of each table's fields and of each style. So a layer stays ours when its rows are edited
 * or a field is added, but not when another takes its name; and a style that was changed is the
 * user's.
 */
final class OwnFiles {
  private static final String LIST = ".surveynet";
  private static final String HEADING =
      "# The files that Surveynet wrote here, and may replace: checksum, fields, name.";
  private static final Pattern ENTRY = Pattern.compile("([0-9a-f]{1,8}) (\\d{1,4}) (.+)");

  /** The parts, and the indexes that a GIS adds, which are wrong for any other rows. */
  private static final Set<String> PARTS =
      Set.of("shp", "shx", "dbf", "prj", "cpg", "qix", "qpj", "sbn", "sbx");

  private OwnFiles() {}

  static boolean isPartOfShapefile(Path file) {
    return PARTS.contains(FileNames.ending(file));
  }

  static boolean isStyle(Path file) {
    return FileNames.ending(file).matches("qml|sld");
  }

  private static boolean isTable(Path file) {
    return FileNames.ending(file).equals("dbf");
  }

  /** Lists all that a new folder holds as ours. */
  static void mark(Path folder) throws IOException {
    List<String> lines = new ArrayList<>(List.of(HEADING));
    for (Path file : FileNames.entries(folder)) {
      if (isTable(file) || isStyle(file)) {
        int fields = isTable(file) ? DbfField.all(FileHead.of(file).bytes()).size() : 0;
        lines.add(checksum(file, fields) + " " + fields + " " + FileNames.name(file));
      }
    }
    Files.write(folder.resolve(LIST), lines);
  }

  /** Of a style's bytes, or of the name, type and width of a table's first fields. */
  private static String checksum(Path file, int fields) throws IOException {
    CRC32 sum = new CRC32();
    if (isTable(file)) {
      ByteBuffer head = FileHead.of(file).bytes();
      DbfField.all(head).stream()
          .limit(fields)
          .forEach(
              f ->
                  sum.update(
                      (f.name(head, UTF_8) + " " + f.code() + f.length() + " ").getBytes(UTF_8)));
    } else {
      sum.update(Files.readAllBytes(file));
    }
    return Long.toHexString(sum.getValue());
  }

  static List<Path> in(Path folder) throws IOException {
    List<Path> files = FileNames.entries(folder).stream().filter(Files::isRegularFile).toList();
    Path list = folder.resolve(LIST);
    List<Path> known = files.contains(list) ? listed(list, files) : unlisted(folder, files);
    Set<String> layers =
        known.stream().filter(OwnFiles::isTable).map(FileNames::stem).collect(Collectors.toSet());
    return files.stream()
        .filter(
            file ->
                file.equals(list)
                    || known.contains(file)
                    || (isPartOfShapefile(file) && layers.contains(FileNames.stem(file))))
        .toList();
  }

  /** The tables and styles that are still as the list says. */
  private static List<Path> listed(Path list, List<Path> files) throws IOException {
    List<Path> known = new ArrayList<>();
    for (String line : new String(Files.readAllBytes(list), UTF_8).lines().toList()) {
      Matcher entry = ENTRY.matcher(line);
      for (Path file : entry.matches() ? files : List.<Path>of()) {
        if (FileNames.name(file).equals(entry.group(3))
            && checksum(file, Integer.parseInt(entry.group(2))).equals(entry.group(1))) {
          known.add(file);
        }
      }
    }
    return known;
  }

  /**
   * Without a list: the tables that the summary accounts for, and the styles that they would get.
   */
  private static List<Path> unlisted(Path folder, List<Path> files) throws IOException {
    Path summary = folder.resolve("summary.dbf");
    if (!files.contains(summary)) {
      return List.of();
    }
    UnmarkedResult result =
        new UnmarkedResult(read(summary).map(Layer::asSummary).orElse(Map.of()));
    List<Path> known = new ArrayList<>();
    for (Path file : files) {
      if (isTable(file) && belongsTo(result, file)) {
        known.add(file);
        known.addAll(unchangedStyles(file));
      }
    }
    return known;
  }

  private static boolean belongsTo(UnmarkedResult result, Path table) {
    if (!Files.isReadable(table)) {
      return false;
    }
    ByteBuffer head = FileHead.of(table).bytes();
    List<DbfField> fields = DbfField.all(head);
    return !fields.isEmpty()
        && head.get(DbfField.LANGUAGE_DRIVER) == 0
        && Files.exists(table.resolveSibling(FileNames.stem(table) + ".cpg"))
        && fields.stream().allMatch(DbfWriter::couldWrite)
        && result.includes(
            FileNames.stem(table), fields.stream().map(f -> f.name(head, UTF_8)).toList());
  }

  private static List<Path> unchangedStyles(Path table) throws IOException {
    String name = FileNames.stem(table);
    List<Path> styles =
        Stream.of(".qml", ".sld")
            .map(ending -> table.resolveSibling(name + ending))
            .filter(Files::isRegularFile)
            .toList();
    Optional<Style> usual =
        styles.isEmpty()
            ? Optional.empty()
            : read(table).flatMap(layer -> Style.of(name, drawn(layer)));
    List<Path> unchanged = new ArrayList<>();
    for (Path file : styles) {
      String text = new String(Files.readAllBytes(file), UTF_8);
      if (usual.filter(style -> text.equals(style.qml()) || text.equals(style.sld())).isPresent()) {
        unchanged.add(file);
      }
    }
    return unchanged;
  }

  /** A shapefile without a single shape is read as a table, which has no style. */
  private static Layer drawn(Layer layer) {
    return Layer.of(
        "", layer.size(), layer.columns(), Layer.Shape.MIXED, layer.geometry(), layer.crs());
  }

  /** Empty if it cannot be read, and so cannot be shown to be ours. */
  private static Optional<Layer> read(Path table) {
    try {
      return Optional.of(new ShapefileReader(table, "dbf", new Source("", Progress.NONE)).read());
    } catch (Refusal e) {
      return Optional.empty();
    }
  }
}
