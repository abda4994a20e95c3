package org.surveynet.internal.diagnose;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.figures.Figures;
import org.surveynet.internal.figures.Misclosures;
import org.surveynet.internal.geodesy.Earth;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.network.Point;
import org.surveynet.internal.network.Role;
import org.surveynet.internal.solve.Adjustment;
import org.surveynet.internal.solve.Attempt;
import org.surveynet.internal.solve.Settings;
import org.surveynet.internal.solve.Solution;
import org.surveynet.internal.solve.UndeterminedPoint;
import org.surveynet.internal.start.Misfit;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Progress;
import org.surveynet.internal.text.Refusal;

/**
 * Guards against input that is read without error but means something else: angles in another unit,
 * feet for metres, east and north swapped. What was seen is said first, and then the reading that
 * cures it.
 */
public final class Misreading {
  /** A misfit beyond this many standard deviations makes other readings worth a try. */
  private static final double SUSPICIOUS = 8;

  private final Network network;
  private final List<OtherReading> others;
  private final Progress progress;

  public Misreading(Network network, List<OtherReading> others, Progress progress) {
    this.network = network;
    this.others = others;
    this.progress = progress;
  }

  /** The same attempt, or a failure with the reading that cures it. */
  public Attempt review(Attempt attempt, Settings settings) {
    long lost = attempt.result().map(Misreading::lostToValues).orElse(0L);
    double misfit = sigma0(attempt);
    ToDoubleFunction<Network> misfitOf =
        other -> {
          Attempt trial =
              Adjustment.attempt(
                  other, new Settings(settings.skipUndetermined(), false), progress.silent());
          return trial.result().filter(s -> lostToValues(s) > lost).isPresent()
              ? Double.POSITIVE_INFINITY
              : sigma0(trial);
        };
    Message seen =
        attempt instanceof Attempt.Failed failed
            ? failed.reason()
            : Double.isInfinite(misfit)
                ? Message.of("misread.gross")
                : Message.of("misread.sigma0", Argument.number(misfit, 0));
    return cure(misfit, misfitOf, seen)
        .<Attempt>map(reason -> new Attempt.Failed(Problem.AMBIGUOUS, reason))
        .orElseGet(() -> blameControl(attempt));
  }

  /**
   * Where nothing converges but the observations agree among themselves, the control is at fault.
   */
  private Attempt blameControl(Attempt attempt) {
    if (!(attempt instanceof Attempt.Failed failed) || failed.problem() != Problem.NO_CONVERGENCE) {
      return attempt;
    }
    UnaryOperator<Role> released = role -> role == Role.FIXED ? Role.DATUM : role;
    Network free =
        network.withPoints(
            network.points().stream()
                .map(
                    p ->
                        new Point(
                            p.id(),
                            released.apply(p.role()),
                            released.apply(p.heightRole()),
                            Double.NaN,
                            Double.NaN,
                            p.height()))
                .toList());
    double sigma0 =
        sigma0(Adjustment.attempt(free.withEarth(Earth.FLAT), Settings.PLAIN, progress.silent()));
    return sigma0 < 3
        ? new Attempt.Failed(
            failed.problem(), Message.of("misread.control", Argument.number(sigma0, 2)))
        : attempt;
  }

  /**
   * The same for the misclosures, without an adjustment: what is wrong, if another reading cures
   * it.
   */
  public Optional<Message> review(Misclosures misclosures) {
    return cure(
        misclosures.typical(),
        other -> {
          try {
            return new Misclosures(Figures.of(other)).typical();
          } catch (Refusal e) {
            return Double.POSITIVE_INFINITY;
          }
        },
        Message.of("misread.closures", Argument.number(misclosures.typical(), 0)));
  }

  /**
   * Infinite if the network adjusts only without some observations or not at all; NaN if nothing is
   * redundant.
   */
  static double sigma0(Attempt attempt) {
    return attempt
        .result()
        .filter(s -> IntStream.range(0, s.network().observations().size()).noneMatch(s::rejected))
        .map(Solution::sigma0)
        .orElse(Double.POSITIVE_INFINITY);
  }

  /**
   * How many points were left out although they have enough observations. Leaving them out is no
   * cure.
   */
  private static long lostToValues(Solution solution) {
    Set<UndeterminedPoint.Cause> structural =
        EnumSet.of(
            UndeterminedPoint.Cause.UNOBSERVED,
            UndeterminedPoint.Cause.ISLAND,
            UndeterminedPoint.Cause.HEIGHT_ISLAND,
            UndeterminedPoint.Cause.TOO_FEW,
            UndeterminedPoint.Cause.TIED_TO_UNDETERMINED);
    return solution.leftOut().stream().filter(p -> !structural.contains(p.cause())).count();
  }

  private Optional<Message> cure(double misfit, ToDoubleFunction<Network> misfitOf, Message seen) {
    boolean bad = misfit > SUSPICIOUS;
    double atPositions = Misfit.ofAngles(network);
    for (OtherReading other : others) {
      boolean contradicted = contradictsPositions(other.doubt(), atPositions);
      Network read = bad || contradicted ? other.network().get().orElse(null) : null;
      boolean favoured =
          read != null
              && contradicted
              && fitsPositions(other.doubt(), atPositions, Misfit.ofAngles(read));
      if (read != null && (bad || favoured)) {
        progress.phase(Message.of("phase.other_readings"), 0.6);
        if (cures(misfit, misfitOf.applyAsDouble(read), favoured)) {
          return Optional.of(
              Message.sentences(bad ? seen : Message.of("misread.positions"), other.advice()));
        }
      }
    }
    return Optional.empty();
  }

  /** The given positions can show a misreading even where nothing is redundant. */
  private static boolean contradictsPositions(OtherReading.Doubt doubt, double radians) {
    return doubt == OtherReading.Doubt.MIRROR
        ? radians > 0.1
        : doubt == OtherReading.Doubt.ASSUMED_ANGLE_UNIT && radians > 5e-4;
  }

  /** With few angles and a rough sketch, another unit can come a little closer by chance. */
  private boolean fitsPositions(OtherReading.Doubt doubt, double before, double after) {
    if (doubt == OtherReading.Doubt.MIRROR) {
      return after < 0.1 * before;
    }
    long angles =
        network.observations().stream()
                .filter(o -> o.kind().angular() && !o.kind().usesHeight())
                .count()
            - network.sets();
    return after < 0.05 * before && (before > 0.03 || after < 1e-4 || angles > 3);
  }

  private static boolean cures(double before, double after, boolean favoured) {
    if (Double.isNaN(after)) {
      return favoured;
    }
    if (!(before > SUSPICIOUS)) {
      return after <= (before > 3 ? before : 3);
    }
    return after < Math.min(SUSPICIOUS, before / 5)
        || (after < before / 100 && (favoured || after < 4 * SUSPICIOUS));
  }
}
