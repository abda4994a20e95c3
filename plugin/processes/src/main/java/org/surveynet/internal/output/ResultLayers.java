package org.surveynet.internal.output;

import java.util.List;
import java.util.Optional;
import org.surveynet.internal.classical.Classical;
import org.surveynet.internal.declare.Arguments;
import org.surveynet.internal.declare.Param;
import org.surveynet.internal.declare.Run;
import org.surveynet.internal.options.Inputs;
import org.surveynet.internal.text.Message;

/** The usual layers of an estimate, an adjustment or a design. */
public final class ResultLayers {
  public static final Param<Double> CONFIDENCE =
      Param.number("confidence", 0.01, 0.999999).or(0.95).advanced();
  public static final Param<Double> MAGNIFY = Param.number("magnify", 1, 1e9).advanced();
  public static final Param<Boolean> REL_ELLIPSES = Param.flag("rel_ellipses").advanced();

  public static final List<Param<?>> PARAMS = List.of(CONFIDENCE, MAGNIFY, REL_ELLIPSES);

  private ResultLayers() {}

  /** Puts the layers and their summary into the run; returns the drawing for further layers. */
  public static Drawing addTo(Run run, Outcome outcome) {
    run.phase(Message.of("phase.layers"), 0.9);
    Arguments arguments = run.arguments();
    ReportedPrecision shown = new ReportedPrecision(outcome);
    Drawing drawing = new Drawing(outcome.survey().points(), outcome.state());
    EllipseLayers ellipses =
        new EllipseLayers(
            outcome,
            shown,
            drawing,
            arguments.get(CONFIDENCE),
            arguments.find(MAGNIFY).orElse(Double.NaN),
            run.wording());
    run.put(Outputs.POINTS, PointsLayer.of(outcome, shown, drawing));
    run.put(Outputs.ELLIPSES, ellipses.ofPoints());
    if (arguments.get(REL_ELLIPSES)) {
      run.put(Outputs.REL_ELLIPSES, ellipses.ofSides());
    }
    run.put(Outputs.SIDES, SidesLayer.of(outcome, shown, drawing));
    run.put(Outputs.OBSERVATIONS, new ObservationsLayer(outcome).build(drawing));
    arguments
        .findLayer(Inputs.CORRELATIONS)
        .ifPresent(layer -> run.put(Outputs.CORRELATIONS, layer));
    Classical classical = outcome.classical();
    if (classical != null) {

      run.put(
          Outputs.SHEET,
          wording -> SheetLayer.withCoordinates(classical.sheet(), outcome, drawing, wording));
    }
    Optional.ofNullable(outcome.shortcut())
        .ifPresent(
            shortcut ->
                run.put(
                    Outputs.SHEET, wording -> SheetLayer.of(shortcut.sheet(), outcome, wording)));
    Optional.ofNullable(outcome.compliance())
        .ifPresent(compliance -> VerdictRows.addTo(run, compliance));
    ResultSummary.addTo(run, outcome, shown);
    run.note("confidence", arguments.get(CONFIDENCE));
    run.note("magnify", ellipses.magnify);
    return drawing;
  }
}
