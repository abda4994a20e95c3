package org.surveynet.internal.foreign;

import java.nio.file.Path;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.file.Dataset;
import org.surveynet.internal.file.Source;
import org.surveynet.internal.text.Refusal;

/** Picks the reader for another program's file by its extension. */
public final class ForeignFiles {
  private ForeignFiles() {}

  public static Dataset read(Path file, Source source) {
    Tables tables = new Tables(Source.name(file), source.progress());
    switch (Source.extension(file)) {
      case "gkf", "xml" -> new GamaReader(tables).read(XmlElement.parse(file, source));
      case "in2" -> new CosaReader(tables).readPlane(source.text(file));
      case "in1" -> new CosaReader(tables).readLevelling(source.text(file));
      case "dat" -> new StarNetReader(tables).read(StarNetLine.of(file, source));
      case "gsi" -> new GsiReader(tables).read(source.text(file));
      default ->
          throw new Refusal(
              Problem.BAD_FILE,
              Source.name(file)
                  + " is of no kind that Surveynet reads. Give a folder, or a .gpkg, .zip, .xlsx,"
                  + " .shp, .dbf, .csv, .gkf, .in1, .in2, .dat or .gsi file.");
    }
    return tables.toDataset();
  }
}
