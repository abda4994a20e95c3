package org.surveynet.internal.geopackage;

import java.nio.file.Path;
import java.util.List;
import org.surveynet.internal.dataset.Dataset;
import org.surveynet.internal.dataset.InputFormat;
import org.surveynet.internal.file.FileHead;
import org.surveynet.internal.file.Source;

/** A GeoPackage, each of whose feature and attribute tables is a layer. */
public final class GeoPackageFormat implements InputFormat {
  @Override
  public List<String> endings() {
    return List.of("gpkg");
  }

  @Override
  public boolean holdsTables() {
    return true;
  }

  @Override
  public boolean recognises(FileHead head) {
    return head.isDatabase();
  }

  @Override
  public Dataset read(Path file, Source source) {
    source.note(file);
    return Dataset.of(file, new GeoPackageReader(file, source.progress()).layers());
  }
}
