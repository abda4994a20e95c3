package org.surveynet.internal.diagnose;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.surveynet.internal.geodesy.Earth;
import org.surveynet.internal.geodesy.GridDistortion;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.network.Point;
import org.surveynet.internal.network.Role;
import org.surveynet.internal.network.Sensor;
import org.surveynet.internal.solve.Adjustment;
import org.surveynet.internal.solve.Settings;
import org.surveynet.internal.solve.Solution;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Progress;

/**
 * Distances that were taken on the grid, although they fit better, or might lie, on the ground.
 *
 * @param grid at the middle of the network
 * @param stated whether the user said that they are grid distances
 */
public record GroundOrGrid(GridDistortion grid, boolean stated) {
  /** The warning that the solution deserves, if any. */
  public Optional<Message> review(Solution solution, Progress progress) {
    Network network = solution.network();
    Earth earth = network.earth();
    int[] lengths =
        IntStream.range(0, network.observations().size())
            .filter(
                i ->
                    network.observation(i).kind().sensor() == Sensor.DISTANCE
                        && !solution.skipped(i)
                        && !solution.rejected(i))
            .toArray();
    if (earth.groundDistances() || lengths.length == 0) {
      return Optional.empty();
    }
    double height =
        network.points().stream()
            .mapToDouble(Point::height)
            .filter(Double::isFinite)
            .average()
            .orElse(Double.NaN);
    double excess = earth.heightFactor(height, height) / grid.scale() - 1;
    Argument ppm = Argument.number(1e6 * Math.abs(excess), 0);
    double pull =
        Arrays.stream(lengths)
            .mapToDouble(
                i ->
                    -excess
                        * solution.residual(i)
                        * network.observation(i).value()
                        / Math.pow(solution.sd(i), 2))
            .sum();
    // The sum of squares can fall by no more than twice this pull.
    if (pull > 5
        && Adjustment.attempt(
                network.withEarth(earth.withGroundDistances(true)),
                Settings.SKIPPING,
                solution.weights(),
                progress.silent())
            .result()
            .filter(
                ground ->
                    ground.squares()
                        < solution.squares() - 10 * Math.max(1, ground.sigma0() * ground.sigma0()))
            .isPresent()) {
      return Optional.of(Message.of("misread.ground_fits", ppm));
    }
    boolean unchecked =
        network.points().stream()
                .filter(p -> p.role() == Role.FIXED || p.role() == Role.WEIGHTED)
                .count()
            < 2;
    boolean matters =
        Arrays.stream(lengths)
            .anyMatch(i -> Math.abs(excess) * network.observation(i).value() > solution.sd(i));
    return Optional.of(Message.of("misread.ground_unchecked", ppm))
        .filter(m -> !stated && unchecked && matters);
  }
}
