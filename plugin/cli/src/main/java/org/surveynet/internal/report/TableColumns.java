package org.surveynet.internal.report;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.surveynet.internal.cells.Cells;
import org.surveynet.internal.cells.Fields;
import org.surveynet.internal.declare.Arguments;
import org.surveynet.internal.geodesy.Angles;
import org.surveynet.internal.network.Kind;
import org.surveynet.internal.network.Kinds;
import org.surveynet.internal.table.Column;
import org.surveynet.internal.table.Layer;
import org.surveynet.internal.text.AngleUnit;
import org.surveynet.internal.text.Decimals;
import org.surveynet.internal.text.Wording;

/** The columns of the report's table of one layer, with the digits that its shown rows need. */
final class TableColumns {
  /** A column: its field, and the text of each row. */
  record Shown(String field, IntFunction<String> text) {}

  private static final double MM = 1e-3;

  private final Layer layer;
  private final int[] rows;
  private final Wording wording;
  private final AngleUnit unit;

  TableColumns(Layer layer, int[] rows, Wording wording) {
    this.layer = layer;
    this.rows = rows;
    this.wording = wording;
    unit = wording.angleUnit();
  }

  List<Shown> additions() {
    return List.of(
        text("rank"),
        text("from_id"),
        text("to_id"),
        roughLength(),
        number("gain", 1),
        number("margin", 1));
  }

  List<Shown> dropped() {
    return List.of(text("from_id"), text("to_id"), roughLength());
  }

  List<Shown> weakAngles() {
    return List.of(text("backsight"), text("station"), text("target"), angle("angle", 1));
  }

  List<Shown> closures() {
    Column units = layer.column("unit");
    Map<String, Digits> digits = new HashMap<>();
    Arrays.stream(rows)
        .mapToObj(units::string)
        .distinct()
        .forEach(
            name ->
                digits.put(
                    name,
                    digits(
                        r -> units.string(r).equals(name),
                        name.equals("arcsec"),
                        "sd",
                        "tolerance")));
    Function<String, Shown> closure =
        field ->
            new Shown(
                field,
                r -> {
                  Digits alike = requireNonNull(digits.get(units.string(r)));
                  return units.string(r).equals("arcsec")
                      ? inSeconds(value(field, r), alike)
                      : fixed(value(field, r), alike.ofErrors(1), " " + units.string(r));
                });
    return List.of(
        term("kind"),
        text("route"),
        closure.apply("misclosure"),
        closure.apply("tolerance"),
        ratio("rel_n"),
        term("verdict"),
        text("suspect"));
  }

  List<Shown> points() {
    int plane = lengthDigits("sd_pos").ofValues(MM, 4) + (layer.crs().inDegrees() ? 5 : 0);
    boolean gon = unit == AngleUnit.GON;
    return List.of(
        text("id"),
        term("role"),
        term("h_role"),
        number("east", plane),
        number("north", plane),
        number("height", lengthDigits("sd_h").ofValues(MM, 4)),
        sd("sd_e"),
        sd("sd_n"),
        sd("sd_h"),
        sd("sd_pos"),
        sd("rig_sd_pos"),
        sd("ell_a"),
        sd("ell_b"),
        new Shown("ell_az", r -> fixed(value("ell_az", r) / (gon ? 0.9 : 1), 0, gon ? "gon" : "°")),
        term("verdict"),
        term("flag"));
  }

  List<Shown> sides() {
    Digits azimuths = digits(r -> true, true, "sd_az");
    return List.of(
        text("from_id"),
        text("to_id"),
        number("length", lengthDigits("sd_len").ofValues(MM, 4)),
        angle("azimuth", azimuths.ofValues(1, 1)),
        sd("sd_len"),
        new Shown("sd_az", r -> inSeconds(value("sd_az", r), azimuths)),
        ratio("rel_n"),
        ratio("rig_rel_n"),
        sd("rel_a"),
        sd("sd_dh"),
        term("verdict"),
        number("margin", 1));
  }

  List<Shown> sections(Arguments arguments) {
    Fields table = Fields.ofObservations(layer, arguments);
    BiFunction<String, Integer, Shown> figure =
        (field, decimals) ->
            new Shown(field, r -> fixed(table.cells(field).number(r), decimals, ""));
    Function<String, Shown> name =
        field -> new Shown(field, r -> Objects.requireNonNullElse(table.cells(field).text(r), ""));
    return List.of(
        name.apply("station"),
        name.apply("target"),
        figure.apply("value", 5),
        figure.apply("length_km", 3),
        figure.apply("n_setups", 0),
        figure.apply("max_diff", 2),
        figure.apply("sum_diff", 2),
        figure.apply("max_bal", 2),
        figure.apply("sum_bal", 2),
        figure.apply("max_sight", 1));
  }

  /** The set-up is named in the first of its rows. */
  List<Shown> stations() {
    Function<String, Shown> seconds =
        field ->
            new Shown(field, r -> fixed(unit.seconds(value(field, r) * Angles.ARCSECOND), 1, ""));
    return List.of(
        onceForSetup(text("station")),
        onceForSetup(text("setup")),
        onceForSetup(number("hi", 3)),
        text("backsight"),
        text("target"),
        number("ht", 3),
        new Shown(
            "rounds",
            r -> Double.isNaN(value("rounds", r)) ? "" : Decimals.plain(value("rounds", r))),
        angle("horizontal", 1),
        angle("zenith", 1),
        number("slope", 4),
        number("distance", 4),
        seconds.apply("two_c"),
        seconds.apply("index_err"),
        seconds.apply("closing"),
        seconds.apply("spread_hz"),
        seconds.apply("spread_z"),
        number("spread_d", 1),
        number("back_d", 1),
        number("back_dh", 1),
        term("flag"));
  }

  private Shown onceForSetup(Shown column) {
    IntFunction<List<String>> key =
        r ->
            List.of(
                layer.column("station").string(r),
                layer.column("setup").string(r),
                column.text().apply(r));
    return new Shown(
        column.field(),
        r -> {
          int k = Arrays.binarySearch(rows, r);
          return k > 0 && key.apply(rows[k - 1]).equals(key.apply(r)) ? "" : column.text().apply(r);
        });
  }

  /** The user's own columns are found as the run found them. */
  List<Shown> observations(Arguments arguments) {
    Fields table = Fields.ofObservations(layer, arguments);
    Cells kinds = table.cells("kind");
    Cells values = table.cells("value");
    Column flag = layer.column("flag");
    IntPredicate angular =
        r -> kinds.text(r) != null && Kinds.named(kinds.kind(r)).filter(Kind::angular).isPresent();
    String sd = layer.has("sd_used") ? "sd_used" : "sd";
    Digits angles = digits(angular, true, sd, "sd_mean");
    Digits lengths = digits(angular.negate(), false, sd, "sd_mean");
    Function<String, Shown> input =
        field -> {
          Cells cells = table.cells(field);
          return new Shown(field, r -> Objects.requireNonNullElse(cells.text(r), ""));
        };
    Function<String, Shown> small =
        field ->
            new Shown(
                field,
                r ->
                    angular.test(r)
                        ? inSeconds(value(field, r), angles)
                        : fixed(value(field, r), lengths.ofErrors(1), " mm"));
    return List.of(
        new Shown("kind", r -> kinds.text(r) == null ? "" : wording.say(Terms.of(kinds.kind(r)))),
        input.apply("station"),
        input.apply("backsight"),
        input.apply("target"),
        new Shown(
            "value",
            r ->
                !Double.isNaN(value("mean", r))
                    ? angular.test(r)
                        ? unit.format(
                            Math.toRadians(value("mean", r) * (unit == AngleUnit.GON ? 0.9 : 1)),
                            angles.ofValues(1, 2))
                        : fixed(value("mean", r), lengths.ofValues(MM, 4), "")
                    : values.text(r) == null || flag.string(r).equals("disabled")
                        ? Objects.requireNonNullElse(values.text(r), "")
                        : angular.test(r)
                            ? unit.format(values.angle(r, unit), angles.ofValues(1, 2))
                            : fixed(values.number(r), lengths.ofValues(MM, 4), "")),
        small.apply(sd),
        small.apply("sd_mean"),
        small.apply("residual"),
        number("redundancy", 2),
        number("w", 2),
        small.apply("mdb"),
        layer.has("finding") && !layer.has("w")
            ? new Shown(
                "flag",
                r ->
                    wording.say(
                        Terms.of(
                            layer
                                .column(flag.string(r).equals("fail") ? "flag" : "finding")
                                .string(r))))
            : term("flag"));
  }

  private Digits lengthDigits(String field) {
    return digits(r -> true, false, field);
  }

  /**
   * From these fields of some rows; angular ones hold arcseconds, and are shown in the user's
   * seconds.
   */
  private Digits digits(IntPredicate wanted, boolean angular, String... fields) {
    double factor = angular ? unit.seconds(Angles.ARCSECOND) : 1;
    return Digits.of(
        Arrays.stream(fields)
            .map(layer::column)
            .flatMapToDouble(
                column ->
                    Arrays.stream(rows)
                        .filter(wanted)
                        .mapToDouble(r -> factor * column.number(r))));
  }

  private double value(String field, int row) {
    return layer.column(field).number(row);
  }

  private static String fixed(double value, int decimals, String sign) {
    return Double.isNaN(value) ? "" : Decimals.fixed(value, decimals) + sign;
  }

  private String inSeconds(double arcseconds, Digits digits) {
    return fixed(
        unit.seconds(arcseconds * Angles.ARCSECOND), digits.ofErrors(2), unit.secondsSign());
  }

  private Shown text(String field) {
    return new Shown(field, layer.column(field)::string);
  }

  private Shown term(String field) {
    return new Shown(field, r -> wording.say(Terms.of(layer.column(field).string(r))));
  }

  private Shown number(String field, int decimals) {
    return new Shown(field, r -> fixed(value(field, r), decimals, ""));
  }

  /** In millimetres. */
  private Shown sd(String field) {
    return number(field, lengthDigits(field).ofErrors(1));
  }

  /** Of a side that is only planned. */
  private Shown roughLength() {
    return number("length", lengthDigits("length").ofErrors(1));
  }

  private Shown ratio(String field) {
    return new Shown(
        field, r -> Double.isNaN(value(field, r)) ? "" : Decimals.ratio(value(field, r)));
  }

  private Shown angle(String field, int secondDecimals) {
    return new Shown(
        field,
        r ->
            Double.isNaN(value(field, r))
                ? ""
                : unit.format(Math.toRadians(value(field, r)), secondDecimals));
  }
}
