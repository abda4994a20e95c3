package org.surveynet.internal.export;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.surveynet.internal.crs.Crs;

/**
 * One kind of exported file. An implementation holds no state, and is listed in {@link
 * ExportFormats}.
 */
public interface ExportFormat {
  /** What was written: how many points, and in which system if the file is in one. */
  record Written(int points, Optional<Crs> crs) {}

  /** The value of the parameter format that asks for it. */
  String name();

  /** The endings that ask for it, the usual one first; in lower case and without the dot. */
  List<String> endings();

  Written write(ExportRequest request, Path file) throws IOException;
}
