package org.surveynet.internal.export;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.geodesy.Angles;
import org.surveynet.internal.network.Kind;
import org.surveynet.internal.network.Kinds;
import org.surveynet.internal.network.Network;
import org.surveynet.internal.network.Observation;
import org.surveynet.internal.network.Point;
import org.surveynet.internal.network.Role;
import org.surveynet.internal.network.Side;
import org.surveynet.internal.sparse.DisjointSets;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Decimals;
import org.surveynet.internal.text.Refusal;

/** Writes a plane network as gama-local XML: x north, y east, clockwise angles in gon. */
final class GamaWriter {
  private static final double GON = 200 / Math.PI;
  private static final Map<Kind, String> ELEMENTS =
      Map.of(
          Kinds.DIRECTION,
          "direction",
          Kinds.ANGLE,
          "angle",
          Kinds.AZIMUTH,
          "azimuth",
          Kinds.ZENITH,
          "z-angle",
          Kinds.DISTANCE,
          "distance",
          Kinds.SLOPE,
          "s-distance",
          Kinds.DH,
          "dh");

  private final Network network;
  private final Writer out;
  private final Map<Long, Double> correlations = new HashMap<>();

  GamaWriter(Network network, Writer out) {
    this.network = network;
    this.out = out;
    network
        .correlations()
        .forEach(c -> correlations.put(Side.key(c.first(), c.second()), c.coefficient()));
  }

  /** Writes the observations that are used. */
  void write(IntPredicate used, String variance) throws IOException {
    int[] kept = IntStream.range(0, network.observations().size()).filter(used).toArray();
    Arrays.stream(kept).forEach(this::requireElement);
    out.write(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
            + "<gama-local xmlns=\"http://www.gnu.org/software/gama/gama-local\">\n"
            + "<network axes-xy=\"ne\" angles=\"left-handed\">\n"
            + "<parameters sigma-apr=\"1\" sigma-act=\""
            + Markup.escape(variance)
            + "\"/>\n<points-observations>\n");
    points(kept);
    for (List<Integer> cluster : clusters(kept)) {
      cluster(cluster);
    }
    out.write("</points-observations>\n</network>\n</gama-local>\n");
  }

  private void requireElement(int observation) {
    Kind kind = network.observation(observation).kind();
    if (!ELEMENTS.containsKey(kind)
        && !Kinds.VECTOR.contains(kind)
        && !Kinds.COORDINATE.contains(kind)) {
      throw Refusal.of(
          Problem.BAD_VALUE,
          "export.gama_unknown_kind",
          kind.label(),
          network.describe(observation));
    }
  }

  private String id(int point) {
    if (!Markup.printable(network.id(point))) {
      throw Refusal.of(Problem.BAD_VALUE, "export.gama_bad_id", Argument.point(network.id(point)));
    }
    return Markup.escape(network.id(point));
  }

  private static String attribute(String name, double value) {
    return Double.isNaN(value) ? "" : " " + name + "=\"" + Decimals.plain(value) + "\"";
  }

  private void points(int[] kept) throws IOException {
    BitSet needed = new BitSet();
    Arrays.stream(kept)
        .mapToObj(network::observation)
        .forEach(
            o ->
                Arrays.stream(o.points())
                    .forEach(
                        p -> {
                          needed.set(2 * p, needed.get(2 * p) || o.kind().usesPlane());
                          needed.set(2 * p + 1, needed.get(2 * p + 1) || o.kind().usesHeight());
                        }));
    for (int p = 0; p < network.points().size(); p++) {
      Point point = network.point(p);
      String fix =
          (point.role() == Role.FIXED && point.hasPosition() ? "xy" : "")
              + (point.heightRole() == Role.FIXED ? "z" : "");
      String adj =
          (!needed.get(2 * p) || point.role() == Role.FIXED
                  ? ""
                  : point.role() == Role.DATUM ? "XY" : "xy")
              + (!needed.get(2 * p + 1) || point.heightRole() == Role.FIXED
                  ? ""
                  : point.heightRole() == Role.DATUM ? "Z" : "z");
      out.write(
          "<point id=\""
              + id(p)
              + "\""
              + attribute("x", point.north())
              + attribute("y", point.east())
              + attribute("z", point.height())
              + (fix.isEmpty() ? "" : " fix=\"" + fix + "\"")
              + (adj.isEmpty() ? "" : " adj=\"" + adj + "\"")
              + "/>\n");
    }
  }

  /** A direction set, a vector, a point's coordinates and whatever is correlated stay together. */
  private Collection<List<Integer>> clusters(int[] kept) {
    DisjointSets sets = new DisjointSets(network.observations().size());
    Map<Integer, Integer> firstOfGroup = new HashMap<>();
    network.correlations().forEach(c -> sets.union(c.first(), c.second()));
    for (int i : kept) {
      Observation o = network.observation(i);
      sets.union(
          i,
          o.set() >= 0
              ? firstOfGroup.computeIfAbsent(o.set(), k -> i)
              : o.kind().isCoordinate()
                  ? firstOfGroup.computeIfAbsent(-1 - o.station(), k -> i)
                  : network.covariance().groupStart(i));
    }
    return Arrays.stream(kept)
        .boxed()
        .collect(Collectors.groupingBy(sets::find, LinkedHashMap::new, Collectors.toList()))
        .values();
  }

  private static String group(Observation o) {
    return o.kind().isCoordinate()
        ? "coordinates"
        : o.is(Kinds.DH) ? "height-differences" : o.kind().isVector() ? "vectors" : "obs";
  }

  /** Gama's order within a vector or a point is north, east, height. */
  private long place(int i) {
    Observation o = network.observation(i);
    int axis = o.kind().axis();
    return axis < 0
        ? 3L * i
        : 3L * (o.kind().isCoordinate() ? o.station() : network.covariance().groupStart(i))
            + (axis == Point.HEIGHT ? 2 : 1 - axis);
  }

  private void cluster(List<Integer> unordered) throws IOException {
    List<Integer> members =
        unordered.stream().sorted(Comparator.comparingLong(this::place)).toList();
    List<Observation> all = members.stream().map(network::observation).toList();
    String group = group(all.get(0));
    List<Observation> directions = all.stream().filter(o -> o.set() >= 0).toList();
    if (all.stream().anyMatch(o -> !group(o).equals(group))
        || directions.stream().anyMatch(o -> o.set() != directions.get(0).set())
        || members.stream().map(this::place).distinct().count() < members.size()) {
      throw Refusal.of(
          Problem.BAD_VALUE, "export.gama_correlations", network.describe(members.get(0)));
    }
    boolean scalar = group.equals("obs") || group.equals("height-differences");
    boolean matrix =
        !scalar
            || (!correlations.isEmpty()
                && members.stream()
                    .anyMatch(
                        a ->
                            members.stream()
                                .anyMatch(b -> correlations.containsKey(Side.key(a, b)))));
    out.write(
        "<"
            + group
            + (directions.isEmpty() ? "" : " from=\"" + id(directions.get(0).station()) + "\"")
            + ">\n");
    for (int k = 0; k < all.size(); ) {
      int first = k;
      List<Observation> same =
          scalar
              ? all.subList(k, k + 1)
              : IntStream.range(k, Math.min(k + 3, all.size()))
                  .filter(j -> place(members.get(j)) / 3 == place(members.get(first)) / 3)
                  .mapToObj(all::get)
                  .toList();
      out.write(scalar ? scalar(all.get(k), !matrix) : components(same));
      k += same.size();
    }
    if (matrix) {
      covariances(members);
    }
    out.write("</" + group + ">\n");
  }

  private static double sd(Observation o) {
    return o.sd() * (o.kind().angular() ? GON * 1e4 : 1e3);
  }

  private static String heights(Observation o) {
    return o.mounting().instrumentHeight() == 0 && o.mounting().targetHeight() == 0
        ? ""
        : attribute("from_dh", o.mounting().instrumentHeight())
            + attribute("to_dh", o.mounting().targetHeight());
  }

  private String scalar(Observation o, boolean withSd) {
    return "<"
        + ELEMENTS.get(o.kind())
        + (o.set() >= 0 ? "" : " from=\"" + id(o.station()) + "\"")
        + (o.backsight() >= 0 ? " bs=\"" + id(o.backsight()) + "\" fs=\"" : " to=\"")
        + id(o.target())
        + "\" val=\""
        + (o.kind().angular()
            ? Decimals.fixed(Angles.positive(o.value()) * GON, 10)
            : Decimals.fixed(o.value(), Decimals.toShow(o.sd(), 7)))
        + "\""
        + (withSd ? " stdev=\"" + Decimals.fixed(sd(o), 8) + "\"" : "")
        + heights(o)
        + "/>\n";
  }

  private String components(List<Observation> same) {
    Observation first = same.get(0);
    boolean vector = first.kind().isVector();
    return (vector ? "<vec from=\"" + id(first.station()) + "\" to=\"" : "<point id=\"")
        + id(first.target())
        + "\""
        + same.stream()
            .map(o -> attribute((vector ? "d" : "") + "yxz".charAt(o.kind().axis()), o.value()))
            .collect(Collectors.joining())
        + heights(first)
        + "/>\n";
  }

  private void covariances(List<Integer> members) throws IOException {
    out.write("<cov-mat dim=\"" + members.size() + "\" band=\"" + (members.size() - 1) + "\">\n");
    for (int k = 0; k < members.size(); k++) {
      int a = members.get(k);
      out.write(
          members.subList(k, members.size()).stream()
              .map(
                  b ->
                      Decimals.plain(
                          sd(network.observation(a))
                              * sd(network.observation(b))
                              * (a == b ? 1 : correlations.getOrDefault(Side.key(a, b), 0.0))))
              .collect(Collectors.joining(" ", "", "\n")));
    }
    out.write("</cov-mat>\n");
  }
}
