package org.surveynet.internal.figures;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.surveynet.internal.network.Side;
import org.surveynet.internal.sparse.Buckets;

/**
 * A triangle with at least two measured angles.
 *
 * @param points clockwise
 * @param angles the inner angle at each point
 * @param closed whether all three angles are measured
 */
public record Triangle(int[] points, List<Formula> angles, boolean closed) {
  /** The side opposite a corner. */
  public Side opposite(int corner) {
    return new Side(points[(corner + 1) % 3], points[(corner + 2) % 3]);
  }

  /** An independent set of triangles: the closed ones, then those that each bring a new side. */
  static List<Triangle> find(Rays rays, List<int[]> closed, double[] observed) {
    List<Triangle> found = new ArrayList<>();
    BitSet used = new BitSet();
    Consumer<Triangle> add =
        t -> {
          found.add(t);
          IntStream.range(0, 3)
              .forEach(c -> used.set(rays.side(t.opposite(c).from(), t.opposite(c).to())));
        };
    closed.forEach(
        p ->
            add.accept(
                new Triangle(
                    p,
                    IntStream.range(0, 3)
                        .mapToObj(c -> angle(rays, p[c], p[(c + 1) % 3], p[(c + 2) % 3]))
                        .toList(),
                    true)));
    Buckets bundles =
        new Buckets(
            rays.count(),
            sink -> IntStream.range(0, rays.count()).forEach(r -> sink.put(rays.bundle(r), r)));
    for (int s = 0; s < rays.sides.size(); s++) {
      int base =
          2 * s
              + (bundles.size(rays.bundle(2 * s)) <= bundles.size(rays.bundle(2 * s + 1)) ? 0 : 1);
      for (int ray : bundles.of(rays.bundle(base))) {
        int cross = ray == base ? -1 : rays.ray(rays.target(base), rays.target(ray));
        if (cross >= 0
            && rays.bundle(cross) == rays.bundle(base ^ 1)
            && !(used.get(s) && used.get(ray / 2) && used.get(cross / 2))) {
          boolean clockwise = Math.sin(rays.angle(base, ray).value(observed)) > 0;
          add.accept(
              intersection(
                  rays,
                  rays.station(clockwise ? base : base ^ 1),
                  rays.target(clockwise ? base : base ^ 1),
                  rays.target(ray)));
        }
      }
    }
    return found;
  }

  private static Triangle intersection(Rays rays, int a, int b, int apex) {
    Formula atA = angle(rays, a, b, apex);
    Formula atB = angle(rays, b, apex, a);
    return new Triangle(
        new int[] {a, b, apex},
        List.of(atA, atB, new Formulas.Sum().add(Math.PI).add(-1, atA).add(-1, atB)),
        false);
  }

  private static Formula angle(Rays rays, int station, int from, int to) {
    return Formulas.positive(rays.angle(rays.ray(station, from), rays.ray(station, to)));
  }
}
