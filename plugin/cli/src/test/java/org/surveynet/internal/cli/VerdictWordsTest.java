package org.surveynet.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.surveynet.internal.declare.Arguments;
import org.surveynet.internal.declare.Declaration;
import org.surveynet.internal.declare.Result;
import org.surveynet.internal.declare.Run;
import org.surveynet.internal.output.VerdictRows;
import org.surveynet.internal.quality.Finding;
import org.surveynet.internal.quality.Verdict;
import org.surveynet.internal.report.Headlines;
import org.surveynet.internal.report.Report;
import org.surveynet.internal.text.Catalogue;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Progress;

/** A verdict's reasons and gaps reach every reader, from a made-up process that gives them. */
class VerdictWordsTest {
  private static final Verdict VERDICT =
      Verdict.of(Finding.pass("verbatim", "All is <well>."))
          .and(Finding.pass("verbatim", "Limits are met."))
          .except(Message.verbatim("Nothing checks P."));

  private static Result result(Consumer<Run> more) {
    Consumer<Run> body = run -> VerdictRows.addTo(run, VERDICT);
    return new Declaration("adjust", List.of(), List.of(), body.andThen(more))
        .run(new Arguments(List.of(), Map.of()), Terminal.WORDING, Progress.NONE);
  }

  private static List<String> printed(Function<PrintStream, Channel> channel, Result result) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    channel
        .apply(new PrintStream(out, true, UTF_8))
        .headlines(Headlines.of(result.summary(Terminal.WORDING), Terminal.WORDING));
    return out.toString(UTF_8).lines().toList();
  }

  private static List<String> onTerminal(Result result) {
    return printed(out -> new Terminal(out, out, false), result);
  }

  @Test
  void theTerminalPrintsThemUnderTheVerdict() {
    assertThat(onTerminal(result(run -> run.note("unchecked", 2))))
        .containsExactly(
            "Verdict: pass",
            "  All is <well>.",
            "  Limits are met.",
            "Not covered:",
            "  Nothing checks P.",
            "Observations that no other checks: 2");
  }

  @Test
  void thePluginGetsThemAsRecords() {
    assertThat(printed(Records::new, result(run -> {})))
        .contains(
            "{\"type\":\"reason\",\"text\":\"Limits are met.\",\"verdict\":\"pass\"}",
            "{\"type\":\"not_covered\",\"text\":\"Nothing checks P.\",\"verdict\":\"pass\"}");
  }

  @Test
  void jsonHasThemAsArrays() {
    assertThat(JsonSummary.of(result(run -> {}).summary(Terminal.WORDING)))
        .contains(
            "\"reasons\" : [ \"All is <well>.\", \"Limits are met.\" ]",
            "\"not_covered\" : [ \"Nothing checks P.\" ]");
  }

  @Test
  void theReportHasThemInItsVerdictBox() throws IOException {
    String page =
        Report.html(result(run -> {}), Terminal.WORDING.with(Catalogue.of("zh").orElseThrow()));
    assertThat(
            page.substring(
                page.indexOf("<section class=\"verdict pass\">"), page.indexOf("</section>")))
        .containsSubsequence(
            "结论：合格", "All is &lt;well&gt;.", "Limits are met.", "结论未涵盖：", "Nothing checks P.");
  }

  @Test
  void theGlobalTestShowsTheSigma0ThatWasTested() {
    Result result =
        result(
            run -> {
              run.note("global_test", "too large");
              Map.of("sigma0", 1.0, "tested_sigma0", 2.5, "sigma0_lower", 0.7, "sigma0_upper", 1.3)
                  .forEach(run::note);
            });
    assertThat(onTerminal(result))
        .contains(
            "Global test: fails, residuals too large (sigma0 2.500, expected 0.700 to 1.300)");
  }
}
