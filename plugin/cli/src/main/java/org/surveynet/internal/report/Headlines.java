package org.surveynet.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.surveynet.internal.geodesy.Angles;
import org.surveynet.internal.text.AngleUnit;
import org.surveynet.internal.text.Decimals;

/** The summary in a few sentences, the most important first. */
public final class Headlines {
  private final Map<String, String> summary;
  private final Messages messages;
  private final List<String> lines = new ArrayList<>();

  public Headlines(Map<String, String> summary, Messages messages) {
    this.summary = summary;
    this.messages = messages;
    verdict();
    weakest();
    statistics();
    closures();
    instrument();
    others();
  }

  public List<String> lines() {
    return lines;
  }

  private String text(String key) {
    return summary.getOrDefault(key, "-");
  }

  private double number(String key) {
    return Double.parseDouble(summary.getOrDefault(key, "NaN"));
  }

  private String fixed(String key, int decimals) {
    return Decimals.fixed(number(key), decimals);
  }

  /** A limit that must be kept is rounded down. */
  private String atMost(double value) {
    return Decimals.fixed(Math.floor(100 * value + 1e-6) / 100, 2);
  }

  private String seconds(String key) {
    AngleUnit unit = text("angle_unit").equals("gon") ? AngleUnit.GON : AngleUnit.DEG;
    double value = unit.seconds(number(key) * Angles.ARCSECOND);
    return (key.startsWith("required") ? atMost(value) : Decimals.fixed(value, 2))
        + unit.secondsSign();
  }

  private String ratio(String key) {
    return Decimals.ratio(number(key));
  }

  /** Adds the sentence of this key, if the summary has it. */
  private void say(String key, String... values) {
    if (summary.containsKey(key)) {
      lines.add(messages.say(key, values));
    }
  }

  private void numbered(String prefix, int most) {
    IntStream.rangeClosed(1, most)
        .filter(k -> summary.containsKey(prefix + "_" + k))
        .forEach(k -> lines.add(messages.say(prefix, String.valueOf(k), text(prefix + "_" + k))));
  }

  private void verdict() {
    boolean aimless =
        !summary.containsKey("target")
            && !summary.containsKey("standard")
            && text("process").equals("estimate");
    if (summary.containsKey("verdict")) {
      lines.add(
          aimless
              ? messages.say("no_target")
              : messages.say("verdict", messages.word(text("verdict"))));
    }
    say("standard", text("standard"), text("order"), messages.word(text("best_order")));
    say("margin", text("target"), fixed("margin", 1));
    say("failed", text("failed"));
  }

  private void weakest() {
    say("weakest_point", text("weakest_point"), fixed("weakest_point_sd", 1));
    say("weakest_side", text("weakest_side"), ratio("weakest_side_n"));
    say("weakest_height", text("weakest_height"), fixed("weakest_height_sd", 1));
    say("rigorous_side_n", fixed("rigorous_point_sd", 1), ratio("rigorous_side_n"));
    say(
        "largest_difference",
        messages.word(text("method")),
        fixed("largest_difference", 1),
        text("largest_difference_point"));
    say("left_out", text("left_out"));
  }

  private void statistics() {
    say(
        "dof",
        Decimals.grouped(number("points")),
        Decimals.grouped(number("observations")),
        Decimals.grouped(number("dof")),
        messages.word(text("variance")));
    if (summary.containsKey("sigma0")) {
      say(
          "sigma0",
          fixed("sigma0", 3),
          fixed("sigma0_lower", 3),
          fixed("sigma0_upper", 3),
          messages.word(text("global_test")));
      say("suspects", text("suspects"), fixed("suspects_by_chance", 1), text("rejected"));
    } else {
      say("global_test", messages.word(text("global_test")));
    }
    numbered("suspect", 3);
    numbered("rejected", 3);
    say("control_suspect", text("control_suspect"));
    summary.keySet().stream()
        .filter(key -> key.startsWith("sd_factor_"))
        .forEach(
            key ->
                lines.add(
                    messages.say(
                        "sd_factor",
                        messages.word(key.substring("sd_factor_".length())),
                        fixed(key, 2))));
    if (number("unchecked") > 0) {
      say("unchecked", text("unchecked"));
    }
  }

  private void closures() {
    say("closures", text("closures"), text("closures_failed"), text("in_no_closure"));
    say("closures_by_chance", fixed("closures_by_chance", 1));
    say("worst_closure", text("worst_closure"), text("worst_misclosure"), text("worst_tolerance"));
    numbered("culprit", 3);
    say("ferrero", seconds("ferrero"), text("triangles"));
    if (number("weak_angles") > 0) {
      say("weak_angles", text("weak_angles"));
    }
  }

  private void instrument() {
    say("required_sd_direction", seconds("required_sd_direction"), seconds("required_sd_angle"));
    say(
        "required_sd_distance",
        atMost(number("required_sd_distance")),
        atMost(number("required_factor")));
    say("required_rounds", text("required_rounds"));
    if (number("required_factor") == 0) {
      say("required_factor");
    } else if (summary.containsKey("required_sd_direction")
        && !summary.containsKey("required_rounds")) {
      lines.add(messages.say("rounds_cannot"));
    }
    say("weights_u", fixed("weights_u", 5), seconds("weights_sd_angle"));
  }

  private void others() {
    say(
        "chosen",
        text("chosen"),
        text("candidates"),
        text("stations"),
        text("cost"),
        text("cost_of_all"));
    say("margin_with_additions", text("additions"), fixed("margin_with_additions", 1));
    say(
        "chain_between_points",
        text("chain_between_points"),
        text("chain_from_baseline"),
        text("chain_between_baselines"));
    say("readings", text("readings"), text("observations"), text("doubtful"));
    if (lines.isEmpty()) {
      lines.add(
          messages.say(
              summary.containsKey("observations") ? "wrote_network" : "wrote_points",
              text("points"),
              text("observations")));
    }
  }
}
