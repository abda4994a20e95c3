package org.surveynet.internal.foreign;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.surveynet.internal.network.Kinds;
import org.surveynet.internal.network.Point;
import org.surveynet.internal.network.Role;
import org.surveynet.internal.records.ObservationRecord;
import org.surveynet.internal.records.PointRecord;
import org.surveynet.internal.records.SurveyRecords;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Decimals;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Wording;

/** The XML input of gama-local. As there, what cannot be used is left out with a warning. */
final class GamaReader {

  private final SurveyRecords records;
  private final Map<String, String> parameters = new HashMap<>();

  /** What the file says of a point's position and of its height; null where it says nothing. */
  private record Status(@Nullable Role plane, @Nullable Role height) {
    static final Status UNUSED = new Status(null, null);
  }

  private final Map<String, Status> status = new HashMap<>();

  private GamaAxes axes = new GamaAxes("ne");

  GamaReader(SurveyRecords records) {
    this.records = records;
  }

  void read(XmlElement root) {
    if (!root.name().equals("gama-local") || root.all("network").count() != 1) {
      throw root.line().error("gama.not_gama");
    }
    XmlElement network = root.all("network").findFirst().orElseThrow();
    axes = new GamaAxes(oneOf(network, "axes-xy", "ne", GamaAxes.ALL));
    boolean anticlockwise =
        oneOf(network, "angles", "left-handed", Set.of("left-handed", "right-handed"))
            .equals("right-handed");
    network
        .children()
        .forEach(child -> expect(child, "description", "parameters", "points-observations"));
    network.all("parameters").forEach(this::readParameters);
    GamaClusters clusters =
        new GamaClusters(
            records,
            axes,
            anticlockwise,
            network.line().decimal(parameters.getOrDefault("sigma-apr", "10")));
    network
        .all("points-observations")
        .forEach(
            section ->
                section
                    .children()
                    .forEach(
                        child -> {
                          expect(
                              child,
                              "point",
                              "obs",
                              "height-differences",
                              "coordinates",
                              "vectors");
                          (child.name().equals("point") ? Stream.of(child) : child.all("point"))
                              .forEach(point -> readPoint(point, child.name().equals("point")));
                          if (!child.name().equals("point")) {
                            clusters.read(child, section);
                          }
                        }));
    settleRoles();
    leaveOutUnusable();
    records.set("skip_undetermined", "true");
    records.set("variance", parameters.getOrDefault("sigma-act", "aposteriori"));
    records.set("reject_beyond", parameters.getOrDefault("tol-abs", "1000"));
    records.set("angle_unit", clusters.mostlyGon() ? "gon" : "deg");
  }

  private void expect(XmlElement element, String... names) {
    if (!Arrays.asList(names).contains(element.name())) {
      throw element
          .line()
          .error("xml.element_not_allowed", element.name(), Argument.all(List.of(names)));
    }
  }

  private String oneOf(XmlElement element, String attribute, String fallback, Set<String> allowed) {
    String value = element.get(attribute, fallback);
    if (!allowed.contains(value)) {
      throw element
          .line()
          .error("xml.bad_choice", attribute, value, Argument.all(new TreeSet<>(allowed)));
    }
    return value;
  }

  private void readParameters(XmlElement element) {
    parameters.putAll(element.attributes());
    oneOf(element, "sigma-act", "apriori", Set.of("apriori", "aposteriori"));
    double confidence = element.number("conf-pr", "0.95");
    if (!(confidence >= 0.5 && confidence <= 0.999999)
        || !(element.number("tol-abs", "1") > 0)
        || !(element.number("sigma-apr", "1") > 0)) {
      throw element.line().error("gama.bad_parameters");
    }
    if (element.has("conf-pr")) {
      records.set("confidence", Decimals.plain(confidence));
      records.set("global_alpha", Decimals.fixed(1 - confidence, 9));
    }
    if (element.has("latitude") || element.has("ellipsoid")) {
      records.warn("gama.earth_ignored");
    }
  }

  /** A point may be named several times. Observed coordinates only stand in for missing ones. */
  private void readPoint(XmlElement element, boolean definition) {
    if (!element.has("id") || element.has("x") != element.has("y")) {
      throw element.line().error("gama.bad_point");
    }
    PointRecord point = records.point(element.get("id", ""), element.line());
    for (int axis = 0; axis < 3; axis++) {
      if (definition || !point.has(axes.ours(axis))) {
        // Adding zero turns -0.0 into 0.0.
        point.setCoordinate(
            axes.ours(axis), 0 + axes.sign(axis) * element.number(GamaAxes.letter(axis), ""));
      }
    }
    Set<String> allowed = Set.of("", "xy", "XY", "z", "Z", "xyz", "XYZ", "xyZ", "XYz");
    String fix = oneOf(element, "fix", "", allowed).toLowerCase(Locale.ROOT);
    String adj = oneOf(element, "adj", "", allowed);
    Status earlier = status.getOrDefault(point.id, Status.UNUSED);
    status.put(
        point.id,
        new Status(role("x", fix, adj, earlier.plane()), role("z", fix, adj, earlier.height())));
  }

  /** A capital letter in adj marks a constrained coordinate. */
  private static @Nullable Role role(
      String letter, String fix, String adj, @Nullable Role earlier) {
    if (fix.contains(letter) || earlier == Role.FIXED) {
      return Role.FIXED;
    }
    return adj.contains(letter)
        ? Role.NEW
        : adj.contains(letter.toUpperCase(Locale.ROOT)) ? Role.DATUM : earlier;
  }

  /** What is fixed without a coordinate counts as not mentioned. */
  private void settleRoles() {
    Set<String> unused = new TreeSet<>();
    for (PointRecord point : records.points()) {
      Status said = status.getOrDefault(point.id, Status.UNUSED);
      Role plane = said.plane() == Role.FIXED && !point.has(Point.EAST) ? null : said.plane();
      Role height = said.height() == Role.FIXED && !point.has(Point.HEIGHT) ? null : said.height();
      status.put(point.id, new Status(plane, height));
      point.heightRole = height == null ? Role.NEW : height;
      point.role = plane != null ? plane : point.has(Point.EAST) ? Role.NEW : point.heightRole;
      if (plane == null && height == null) {
        unused.add(point.id);
      }
    }
    if (records.points().removeIf(point -> unused.contains(point.id))) {
      records.warn("gama.points_left_out", Argument.points(unused));
    }
  }

  private void leaveOutUnusable() {
    Map<Message, List<Argument>> linesByReason = new LinkedHashMap<>();
    for (ObservationRecord observation : records.observations()) {
      fault(observation)
          .map(key -> Message.of(key))
          .ifPresent(
              reason -> {
                observation.enabled = false;
                observation.remark = Wording.PLAIN.say(reason);
                linesByReason
                    .computeIfAbsent(reason, key -> new ArrayList<>())
                    .add(Argument.number(observation.line.number()));
              });
    }
    linesByReason.forEach(
        (reason, lines) ->
            records.warn("gama.observations_left_out", Argument.list(lines), reason));
  }

  /** The key of the reason why it cannot be used. */
  private Optional<String> fault(ObservationRecord o) {
    List<String> names = o.points();
    if (names.stream()
        .map(name -> status.getOrDefault(name, Status.UNUSED))
        .anyMatch(
            s ->
                (o.kind.usesPlane() && s.plane() == null)
                    || (o.kind.usesHeight() && s.height() == null))) {
      return Optional.of("gama.because_unused_point");
    }
    if (new HashSet<>(names).size() < names.size()) {
      return Optional.of("gama.because_point_twice");
    }
    if (o.sd == null && (o.vector == null || Double.isNaN(o.vector.covariance(0, 0)))) {
      return Optional.of("gama.because_no_sd");
    }
    boolean distance = o.kind.equals(Kinds.DISTANCE) || o.kind.equals(Kinds.SLOPE);
    return distance && !(o.value.amount() > 0)
        ? Optional.of("gama.because_no_length")
        : Optional.empty();
  }
}
