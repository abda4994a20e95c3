package org.surveynet.internal.fieldbook;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.surveynet.internal.network.Kind;
import org.surveynet.internal.network.Kinds;

/**
 * What one set-up has measured to one target.
 *
 * @param means at most one of each kind
 */
public record StationLine(List<Reduction.Quantity> means) {
  /** Set-up by set-up, in the order of the book. A target at several heights has several lines. */
  static List<StationLine> of(List<Reduction.Quantity> quantities) {
    Map<List<String>, Map<String, List<StationLine>>> setups = new LinkedHashMap<>();
    for (Reduction.Quantity quantity : quantities) {
      Reading first = quantity.mean().first();
      if (first.isSighted()) {
        List<StationLine> lines =
            setups
                .computeIfAbsent(first.setupKey(), key -> new LinkedHashMap<>())
                .computeIfAbsent(first.sighting().target(), key -> new ArrayList<>());
        if (lines.stream().noneMatch(line -> line.hasRoomFor(first))) {
          lines.add(new StationLine(new ArrayList<>()));
        }
        lines.stream()
            .filter(line -> line.hasRoomFor(first))
            .findFirst()
            .orElseThrow()
            .means
            .add(quantity);
      }
    }
    return setups.values().stream()
        .flatMap(targets -> targets.values().stream())
        .flatMap(List::stream)
        .toList();
  }

  private boolean hasRoomFor(Reading reading) {
    Sighting s = reading.sighting();
    return (isHorizontalAngle(reading) ? horizontal() : of(reading.kind().basic())).isEmpty()
        && !(reading.kind().usesHeight()
            && (Math.abs(s.targetHeight() - height(Sighting::targetHeight, true)) > 0
                || Math.abs(
                        s.setup().instrumentHeight()
                            - height(o -> o.setup().instrumentHeight(), true))
                    > 0));
  }

  private static boolean isHorizontalAngle(Reading reading) {
    return reading.kind().angular() && !reading.kind().usesHeight();
  }

  public Sighting sighting() {
    return means.get(0).mean().first().sighting();
  }

  /** Its direction, angle or azimuth. */
  public Optional<Reduction.Quantity> horizontal() {
    return means.stream().filter(q -> isHorizontalAngle(q.mean().first())).findFirst();
  }

  public Optional<Reduction.Quantity> of(Kind basic) {
    return means.stream().filter(q -> q.mean().first().is(basic)).findFirst();
  }

  /** Its slope distance, if a zenith angle goes with it or there is no horizontal one. */
  public Optional<Reduction.Quantity> length() {
    return of(Kinds.ZENITH)
        .flatMap(z -> of(Kinds.SLOPE))
        .or(() -> of(Kinds.DISTANCE))
        .or(() -> of(Kinds.SLOPE));
  }

  /** NaN where the book gives none. */
  public double instrumentHeight() {
    return either(s -> s.setup().instrumentHeight());
  }

  /** NaN where the book gives none. */
  public double targetHeight() {
    return either(Sighting::targetHeight);
  }

  private double either(ToDoubleFunction<Sighting> height) {
    double used = height(height, true);
    return Double.isNaN(used) ? height(height, false) : used;
  }

  private double height(ToDoubleFunction<Sighting> height, boolean whereUsed) {
    return means.stream()
        .map(q -> q.mean().first())
        .filter(r -> r.kind().usesHeight() == whereUsed)
        .map(Reading::sighting)
        .mapToDouble(height)
        .filter(Double::isFinite)
        .findFirst()
        .orElse(Double.NaN);
  }
}
