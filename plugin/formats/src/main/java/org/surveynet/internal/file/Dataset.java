package org.surveynet.internal.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.foreign.ForeignFiles;
import org.surveynet.internal.table.Layer;
import org.surveynet.internal.text.Refusal;
import org.surveynet.internal.text.Words;

/**
 * The layers of one input, each read when it is first asked for, and the settings that come with
 * them.
 */
public final class Dataset {
  private static final int DEEPEST = 8;
  private static final int MOST_ENTRIES = 10_000;
  private static final Set<String> TABLES =
      Set.of("shp", "dbf", "csv", "tsv", "txt", "xlsx", "gpkg");
  private static final Map<String, String> OTHER_NAMES =
      Map.of(
          "点",
          "points",
          "控制点",
          "points",
          "点位",
          "points",
          "边",
          "sides",
          "观测",
          "observations",
          "观测值",
          "observations");

  /** The input of a run that names each of its layers. */
  public static final Dataset EMPTY = new Dataset("the input", Map.of(), Map.of());

  private final String name;
  private final Map<String, Supplier<Layer>> layers;
  private final Map<String, String> settings;

  public Dataset(String name, Map<String, Supplier<Layer>> layers, Map<String, String> settings) {
    this.name = name;
    this.layers = layers;
    this.settings = settings;
  }

  /** Opens a folder, a zip, a GeoPackage, a workbook, a single table, or another program's file. */
  public static Dataset open(Path path, Source source) {
    if (!Files.exists(path)) {
      throw Source.unreadable(path, new NoSuchFileException(path.toString()));
    }
    String name = Source.name(path.toAbsolutePath().normalize());
    if (Files.isDirectory(path)) {
      return new Dataset(name, folder(path, source), Map.of());
    }
    Map<String, Supplier<Layer>> layers =
        switch (Source.extension(path)) {
          case "gpkg" -> new GeoPackageReader(path, source).layers();
          case "xlsx" -> WorkbookReader.sheets(path, source);
          case "zip" -> folder(Archive.unpack(path, source, DEEPEST, MOST_ENTRIES), source);
          case "shp", "dbf" -> Map.of(Source.stem(path), () -> ShapefileReader.read(path, source));
          case "csv", "tsv", "txt" -> Map.of(Source.stem(path), () -> CsvReader.read(path, source));
          default -> Map.of();
        };
    return layers.isEmpty()
            && !TABLES.contains(Source.extension(path))
            && !Source.extension(path).equals("zip")
        ? ForeignFiles.read(path, source)
        : new Dataset(name, layers, Map.of());
  }

  private static Map<String, Supplier<Layer>> folder(Path folder, Source source) {
    Map<String, List<Path>> byStem;
    try (Stream<Path> files = Files.list(folder)) {
      byStem =
          files
              .filter(f -> TABLES.contains(Source.extension(f)) && Files.isRegularFile(f))
              .sorted()
              .collect(
                  Collectors.groupingBy(
                      f -> Source.stem(f).toLowerCase(Locale.ROOT),
                      TreeMap::new,
                      Collectors.toList()));
    } catch (IOException e) {
      throw Source.unreadable(folder, e);
    }
    Map<String, Supplier<Layer>> layers = new LinkedHashMap<>();
    byStem.forEach(
        (stem, files) ->
            layers.put(
                stem,
                () -> {
                  List<Path> rivals =
                      files.stream()
                          .filter(
                              f ->
                                  !Source.extension(f).equals("dbf")
                                      || files.stream()
                                          .noneMatch(g -> Source.extension(g).equals("shp")))
                          .toList();
                  if (rivals.size() > 1) {
                    throw new Refusal(
                        Problem.AMBIGUOUS,
                        folder
                            + " holds both "
                            + Source.name(rivals.get(0))
                            + " and "
                            + Source.name(rivals.get(1))
                            + ". Remove one, or name the one to use with --"
                            + stem
                            + ".");
                  }
                  return open(rivals.get(0), source).only(stem);
                }));
    return layers;
  }

  /** The layer of this name, in any letter case or in Chinese. */
  public Optional<Layer> find(String layer) {
    return layers.entrySet().stream()
        .filter(
            e ->
                e.getKey().strip().replaceFirst("^main\\.", "").equalsIgnoreCase(layer)
                    || layer.equals(OTHER_NAMES.get(e.getKey())))
        .findFirst()
        .map(e -> e.getValue().get());
  }

  /** The layer of this name, or the only one there is. */
  public Layer only(String layer) {
    return layers.size() == 1 ? layers.values().iterator().next().get() : named(layer);
  }

  public Layer named(String layer) {
    return find(layer)
        .orElseThrow(
            () ->
                new Refusal(
                    Problem.BAD_FILE,
                    name
                        + " has no layer '"
                        + layer
                        + "'. "
                        + (layers.isEmpty()
                            ? "It has no layers at all."
                            : "Its layers are: " + Words.list(layers.keySet()) + ".")));
  }

  public Set<String> layerNames() {
    return layers.keySet();
  }

  /** Values for parameters that the file itself sets, by key. */
  public Map<String, String> settings() {
    return settings;
  }
}
