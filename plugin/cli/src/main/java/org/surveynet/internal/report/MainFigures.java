package org.surveynet.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.surveynet.internal.declare.Summary;
import org.surveynet.internal.geodesy.Angles;
import org.surveynet.internal.text.AngleUnit;
import org.surveynet.internal.text.Decimals;
import org.surveynet.internal.text.Message;

/** The summary's figures as sentences, the most important first. */
final class MainFigures {
  private static final int MOST_LISTED = 3;
  private static final String SD_FACTOR = "sd_factor_";

  private final Summary summary;
  private final List<Message> lines = new ArrayList<>();

  private MainFigures(Summary summary) {
    this.summary = summary;
  }

  static List<Message> of(Summary summary) {
    MainFigures figures = new MainFigures(summary);
    figures.limits();
    figures.weakest();
    figures.statistics();
    figures.closures();
    figures.instrument();
    figures.others();
    return figures.lines;
  }

  private String text(String row) {
    return summary.has(row) ? summary.text(row) : "-";
  }

  private Message term(String row) {
    return Terms.of(text(row));
  }

  private String fixed(String row, int decimals) {
    return Decimals.fixed(summary.number(row), decimals);
  }

  private String count(String row) {
    return Decimals.grouped(summary.number(row));
  }

  private String ratio(String row) {
    return Decimals.ratio(summary.number(row));
  }

  private String sd(String row, int usual) {
    return Decimals.significant(summary.number(row), usual);
  }

  /** A limit that must be kept is rounded down. */
  private static String atMost(double value) {
    int decimals = Decimals.toShow(value, 2);
    double steps = Math.pow(10, decimals);
    return Decimals.fixed(Math.floor(steps * value + 1e-6) / steps, decimals);
  }

  private AngleUnit angleUnit() {
    return text("angle_unit").equals("gon") ? AngleUnit.GON : AngleUnit.DEG;
  }

  private String seconds(String row) {
    return angleUnit().formatSmall(summary.number(row) * Angles.ARCSECOND);
  }

  private String secondsAtMost(String row) {
    return atMost(angleUnit().seconds(summary.number(row) * Angles.ARCSECOND))
        + angleUnit().secondsSign();
  }

  private void add(String key, Object... arguments) {
    lines.add(Message.of(key, arguments));
  }

  /** Adds the sentence headline.ROW, if the summary has that row. */
  private void offer(String key, Object... arguments) {
    if (summary.has(key.substring("headline.".length()))) {
      add(key, arguments);
    }
  }

  private void firstFew(String rows, String key) {
    List<String> all = summary.numbered(rows);
    for (int k = 0; k < Math.min(MOST_LISTED, all.size()); k++) {
      add(key, k + 1, all.get(k));
    }
  }

  private void limits() {
    offer("headline.standard", text("standard"), text("order"), term("best_order"));
    offer("headline.margin", text("limits"), fixed("margin", 1));
    offer("headline.failed", text("failed"));
  }

  private void weakest() {
    offer("headline.weakest_point", text("weakest_point"), sd("weakest_point_sd", 1));
    offer("headline.weakest_side", text("weakest_side"), ratio("weakest_side_n"));
    offer("headline.weakest_height", text("weakest_height"), sd("weakest_height_sd", 1));
    offer("headline.rigorous_side_n", sd("rigorous_point_sd", 1), ratio("rigorous_side_n"));
    Digits digits =
        Digits.of(
            DoubleStream.of(
                summary.number("weakest_point_sd"), summary.number("weakest_height_sd")));
    offer(
        "headline.largest_difference",
        term("method"),
        fixed("largest_difference", digits.ofErrors(1)),
        text("largest_difference_point"));
    offer("headline.left_out", text("left_out"));
    offer("headline.side_shots", text("side_shots"));
  }

  private void statistics() {
    offer("headline.dof", count("points"), count("observations"), count("dof"), term("variance"));
    if (summary.has("sigma0")) {
      add(
          "headline.sigma0",
          fixed(summary.has("tested_sigma0") ? "tested_sigma0" : "sigma0", 3),
          fixed("sigma0_lower", 3),
          fixed("sigma0_upper", 3),
          term("global_test"));
      offer(
          "headline.suspects", text("suspects"), fixed("suspects_by_chance", 1), text("rejected"));
    } else {
      offer("headline.global_test", term("global_test"));
    }
    firstFew("suspect", "headline.suspect");
    firstFew("rejected", "headline.rejected");
    offer("headline.control_suspect", text("control_suspect"));
    summary.rows().keySet().stream()
        .filter(row -> row.startsWith(SD_FACTOR))
        .forEach(
            row ->
                add("headline.sd_factor", Terms.of(row.substring(SD_FACTOR.length())), sd(row, 2)));
    if (summary.number("unchecked") > 0) {
      add("headline.unchecked", text("unchecked"));
    }
  }

  private void closures() {
    offer("headline.closures", text("closures"), text("closures_failed"), text("in_no_closure"));
    offer("headline.closures_by_chance", fixed("closures_by_chance", 1));
    offer(
        "headline.worst_closure",
        text("worst_closure"),
        text("worst_misclosure"),
        text("worst_tolerance"));
    firstFew("culprit", "headline.culprit");
    offer("headline.ferrero", seconds("ferrero"), text("triangles"));
    if (summary.number("weak_angles") > 0) {
      add("headline.weak_angles", text("weak_angles"));
    }
  }

  private void instrument() {
    offer(
        "headline.required_sd_direction",
        secondsAtMost("required_sd_direction"),
        secondsAtMost("required_sd_angle"));
    offer(
        "headline.required_sd_distance",
        atMost(summary.number("required_sd_distance")),
        atMost(summary.number("required_factor")));
    offer("headline.required_rounds", text("required_rounds"));
    if (summary.number("required_factor") == 0) {
      add("headline.required_factor");
    } else if (summary.has("required_sd_direction") && !summary.has("required_rounds")) {
      add("headline.rounds_cannot");
    }
    offer("headline.weights_u", sd("weights_u", 5), seconds("weights_sd_angle"));
  }

  private void others() {
    offer(
        "headline.chosen",
        text("chosen"),
        text("candidates"),
        text("stations"),
        text("cost"),
        text("cost_of_all"));
    offer("headline.margin_with_additions", text("additions"), fixed("margin_with_additions", 1));
    offer(
        "headline.chain_between_points",
        text("chain_between_points"),
        text("chain_from_baseline"),
        text("chain_between_baselines"));
    offer("headline.readings", text("readings"), text("observations"), text("doubtful"));
    if (lines.isEmpty() && !summary.has("verdict")) {
      add(
          summary.has("observations") ? "headline.wrote_network" : "headline.wrote_points",
          text("points"),
          text("observations"));
    }
  }
}
