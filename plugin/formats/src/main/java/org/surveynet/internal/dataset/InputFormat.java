package org.surveynet.internal.dataset;

import java.nio.file.Path;
import java.util.List;
import org.surveynet.internal.file.FileHead;
import org.surveynet.internal.file.Source;

/** One kind of input file. An implementation holds no state, and is listed in InputFormats. */
public interface InputFormat {
  /**
   * Its usual endings, in lower case and without the dot. They decide only where the content fits
   * several formats, or none.
   */
  List<String> endings();

  /**
   * Whether the file begins as only this format does. A format must recognise a file with a few
   * records that it cannot read, so that its reader can name them.
   */
  boolean recognises(FileHead head);

  Dataset read(Path file, Source source);

  /** Whether a file with one of its endings is a layer of the folder in which it lies. */
  default boolean holdsTables() {
    return false;
  }
}
