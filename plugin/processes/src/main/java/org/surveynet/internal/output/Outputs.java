package org.surveynet.internal.output;

import org.surveynet.internal.declare.Output;

/** The layers that the processes return. */
public final class Outputs {
  public static final Output POINTS = new Output("points", "point");
  public static final Output ELLIPSES = new Output("ellipses", "polygon");
  public static final Output REL_ELLIPSES = new Output("rel_ellipses", "polygon");
  public static final Output SIDES = new Output("sides", "line");
  public static final Output OBSERVATIONS = new Output("observations", "line");
  public static final Output CORRELATIONS = new Output("correlations", "table");
  public static final Output CLOSURES = new Output("closures", "line");
  public static final Output WEAK_ANGLES = new Output("weak_angles", "line");
  public static final Output DROPPED = new Output("dropped", "line");
  public static final Output ADDITIONS = new Output("additions", "line");
  public static final Output READINGS = new Output("readings", "table");
  public static final Output STATIONS = new Output("stations", "table");
  public static final Output SHEET = new Output("sheet", "table");
  public static final Output SUMMARY = new Output("summary", "table");

  private Outputs() {}
}
