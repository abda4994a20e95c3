package org.surveynet.internal.input;

import java.util.Optional;
import java.util.stream.Stream;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.cells.Fields;
import org.surveynet.internal.declare.Arguments;
import org.surveynet.internal.diagnose.AxisOrder;
import org.surveynet.internal.options.Inputs;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Progress;
import org.surveynet.internal.text.Refusal;

/** Settles whether a column called x is east or north, and says so. */
final class ColumnAxes {
  private ColumnAxes() {}

  /** The positions, if they come from columns x and y and no option says which is which. */
  private static Optional<PointPositions> open(Arguments arguments, Progress progress) {
    if (arguments.given(Inputs.AXES)) {
      return Optional.empty();
    }
    return Stream.concat(
            Stream.of(arguments), KnownPoints.asPoints(arguments, progress.silent()).stream())
        .flatMap(
            some -> {
              Fields table = new Fields(some.layer(Inputs.POINTS), some, Inputs.POINT_FIELDS);
              return table.cells("x").exist()
                  ? Stream.of(new PointPositions(table, some, progress.silent()))
                  : Stream.empty();
            })
        .filter(p -> p.byXy)
        .findFirst();
  }

  /** Without angles to decide, x follows the CRS or the custom of the table's language. */
  static Arguments byCustom(Arguments arguments, Progress progress) {
    return open(arguments, progress)
        .map(
            p ->
                p.crs.isNone()
                    ? choose(arguments, p.chinese, Message.of("axes.by_custom"), progress)
                    : choose(
                        arguments,
                        p.crs.officiallyNorthFirst(),
                        Message.of("axes.by_crs", p.crs.name()),
                        progress))
        .orElse(arguments);
  }

  static Arguments byObservations(Arguments arguments, Progress progress) {
    Optional<PointPositions> open = open(arguments, progress);
    if (open.isEmpty()) {
      return arguments;
    }
    AxisOrder order =
        AxisOrder.of(
            SurveyTables.tryReading(arguments.with(Inputs.AXES, "x-east"), progress),
            SurveyTables.tryReading(arguments.with(Inputs.AXES, "x-north"), progress),
            progress);
    if (order == AxisOrder.X_EAST || order == AxisOrder.X_NORTH) {
      return choose(
          arguments, order == AxisOrder.X_NORTH, Message.of("axes.by_observations"), progress);
    }
    if (order == AxisOrder.UNDECIDED && open.get().crs.isNone()) {
      throw Refusal.of(Problem.AMBIGUOUS, "axes.undecided", open.get().source());
    }
    return byCustom(arguments, progress);
  }

  private static Arguments choose(
      Arguments arguments, boolean xNorth, Message reason, Progress progress) {
    progress.warn(Message.of(xNorth ? "axes.x_north" : "axes.x_east", reason));
    return arguments.with(Inputs.AXES, xNorth ? "x-north" : "x-east");
  }
}
