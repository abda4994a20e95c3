package org.surveynet.format;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.surveynet.internal.dataset.Dataset;
import org.surveynet.internal.features.LayerFeatures;
import org.surveynet.internal.file.SafeOutput;
import org.surveynet.internal.file.Source;
import org.surveynet.internal.formats.InputFormats;
import org.surveynet.internal.formats.LayerWriter;
import org.surveynet.internal.table.Layer;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Progress;
import org.surveynet.internal.text.Refusal;
import org.surveynet.internal.text.Wording;

/**
 * Reads and writes sets of layers as the command line does. Failures are {@link
 * org.surveynet.SurveyException}s.
 */
public final class LayerFiles {
  private LayerFiles() {}

  /**
   * The layers of a GeoPackage, folder, zip, workbook, table or other program's file.
   *
   * @param warnings hears what had to be assumed
   */
  public static Map<String, SimpleFeatureCollection> read(Path input, Consumer<String> warnings) {
    try {
      Dataset dataset = InputFormats.open(input, new Source("", hearing(warnings)));
      Map<String, SimpleFeatureCollection> layers = new LinkedHashMap<>();
      dataset
          .layerNames()
          .forEach(name -> layers.put(name, new LayerFeatures(name, dataset.named(name))));
      return layers;
    } catch (Refusal refusal) {
      throw refusal.toPublic(Wording.PLAIN);
    }
  }

  /**
   * Writes the results of a process, with their styles, to a .gpkg file or a folder of shapefiles.
   * The output appears whole or not at all.
   *
   * @param overwrite whether the layers of an earlier result there may be replaced; all else in the
   *     file or folder is kept
   */
  public static void write(
      Map<String, ?> results, Path output, boolean overwrite, Consumer<String> warnings) {
    try (SafeOutput safe = open(output, overwrite)) {
      Map<String, Layer> layers = new LinkedHashMap<>();
      results.forEach(
          (name, features) ->
              layers.put(name, LayerFeatures.toLayer(name, (SimpleFeatureCollection) features)));
      LayerWriter.write(layers, safe, hearing(warnings));
      safe.commit();
    } catch (Refusal refusal) {
      throw refusal.toPublic(Wording.PLAIN);
    }
  }

  private static SafeOutput open(Path output, boolean overwrite) {
    LayerWriter.review(output);
    return new SafeOutput(output, overwrite);
  }

  private static Progress hearing(Consumer<String> warnings) {
    return new Progress() {
      @Override
      public void warn(Message message) {
        warnings.accept(Wording.PLAIN.say(message));
      }
    };
  }
}
