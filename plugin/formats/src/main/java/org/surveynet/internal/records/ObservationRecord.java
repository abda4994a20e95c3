package org.surveynet.internal.records;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.surveynet.internal.network.Kind;

/**
 * One measured or planned value, or one vector, as a reader fills it in. NaN and empty are not
 * given.
 */
public final class ObservationRecord {
  /** For a vector, that of any of its components. */
  public final Kind kind;

  public final String station;
  public final String target;
  public final SourceLine line;
  public String backsight = "";
  public RecordedValue value = RecordedValue.NONE;
  public @Nullable RecordedSd sd;
  public @Nullable RecordedVector vector;

  /** The set-up, counted from 1. */
  public int setup;

  /** The round within the set-up, counted from 1, if the file says. */
  public int round;

  /** 1 or 2, if the file says. */
  public int face;

  /** Metres. */
  public double instrumentHeight = Double.NaN;

  /** Metres. */
  public double targetHeight = Double.NaN;

  /** The length of a levelled section. */
  public double kilometres = Double.NaN;

  public boolean enabled = true;

  /** The name by which a correlation refers to it. */
  public String label = "";

  public String remark = "";

  private Map<String, Double> figures = Map.of();

  ObservationRecord(Kind kind, String station, String target, SourceLine line) {
    this.kind = kind;
    this.station = station;
    this.target = target;
    this.line = line;
  }

  /** The points that it names. */
  public List<String> points() {
    return Stream.of(station, target, backsight).filter(id -> !id.isEmpty()).toList();
  }

  /** Sets a further field of numbers, such as a check of a levelled section. */
  public void setFigure(String field, double figure) {
    figures = figures.isEmpty() ? new LinkedHashMap<>() : figures;
    figures.put(field, figure);
  }

  Map<String, Double> figures() {
    return figures;
  }
}
