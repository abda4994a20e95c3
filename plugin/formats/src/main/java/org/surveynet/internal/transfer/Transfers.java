package org.surveynet.internal.transfer;

import java.util.List;
import org.surveynet.internal.declare.Declaration;

/** The processes that read or write a file themselves, for every front end. */
public final class Transfers {
  public static final List<Declaration> ALL = List.of(Import.DECLARATION, Export.DECLARATION);

  private Transfers() {}
}
