package org.surveynet.internal.output;

import org.surveynet.internal.declare.Output;

/** The layers that the processes return. */
public final class Outputs {
  public static final Output POINTS = new Output("points", "point", "Points");
  public static final Output ELLIPSES = new Output("ellipses", "polygon", "Error ellipses");
  public static final Output REL_ELLIPSES =
      new Output("rel_ellipses", "polygon", "Relative ellipses");
  public static final Output SIDES = new Output("sides", "line", "Sides");
  public static final Output OBSERVATIONS = new Output("observations", "line", "Observations");
  public static final Output CORRELATIONS = new Output("correlations", "table", "Correlations");
  public static final Output CLOSURES = new Output("closures", "line", "Closures");
  public static final Output WEAK_ANGLES = new Output("weak_angles", "line", "Weak angles");
  public static final Output DROPPED = new Output("dropped", "line", "Dropped sides");
  public static final Output ADDITIONS = new Output("additions", "line", "Sides worth adding");
  public static final Output READINGS = new Output("readings", "table", "Readings");
  public static final Output SHEET = new Output("sheet", "table", "Computation sheet");
  public static final Output SUMMARY = new Output("summary", "table", "Summary");

  private Outputs() {}
}
