package org.surveynet.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.Map;
import org.geotools.feature.NameImpl;
import org.geotools.process.Processors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.declare.Declaration;
import org.surveynet.internal.declare.DeclaredFactory;
import org.surveynet.internal.options.Inputs;
import org.surveynet.internal.text.Argument;
import org.surveynet.internal.text.Refusal;

/** Each front end words the same messages for its own user. */
class FrontEndsTest extends Bench {
  /** Sends JSON, written with single quotes and with @ for the scratch folder. */
  private Ran send(String job) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    String json = job.replace('\'', '"').replace("@", dir.toString().replace('\\', '/') + "/");
    int status =
        Main.run(
            new String[] {"job"},
            new ByteArrayInputStream(json.getBytes(UTF_8)),
            new PrintStream(out, true, UTF_8),
            new PrintStream(err, true, UTF_8));
    return new Ran(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  @Test
  void eachNamesAnOptionInItsOwnWay() {
    job(POINTS, OBSERVATIONS);
    String rest = " must be a number from 1 to 1000000000000, not '0'.";
    assertThat(run("estimate @in -o @o.gpkg --min-side-ratio 0").err())
        .contains("--min-side-ratio" + rest);
    assertThat(
            send("{'exchange':2,'arguments':['estimate','@in','-o','@o.gpkg','--min-side-ratio=0']}")
                .out())
        .contains("{\"type\":\"error\",\"text\":\"“Least side ratio (N of 1:N)”" + rest);
    assertThatThrownBy(
            () ->
                Processors.createProcess(new NameImpl("surveynet", "estimate"))
                    .execute(Map.of("min_side_ratio", 0), null))
        .hasMessage("min_side_ratio" + rest);
  }

  @Test
  void anErrorShowsAnglesInTheUsersUnit() {
    Declaration turning =
        new Declaration(
            "turn",
            List.of(Inputs.ANGLE_UNIT),
            List.of(),
            run -> {
              throw Refusal.of(Problem.BAD_VALUE, "verbatim", Argument.angle(Math.PI / 2));
            });
    assertThatThrownBy(
            () ->
                new DeclaredFactory(List.of(turning)) {}.create(new NameImpl("surveynet", "turn"))
                    .execute(Map.of("angle_unit", "gon"), null))
        .hasMessage("100.0000gon");

    ByteArrayOutputStream said = new ByteArrayOutputStream();
    PrintStream stream = new PrintStream(said, true, UTF_8);
    Console console = new Console(new Terminal(stream, stream, false), "turn");
    Options options = new Options(new Command(turning));
    write("in/points.csv", POINTS);
    options.parse(List.of(words("@in -o @o.gpkg --angle-unit gon")));
    assertThatThrownBy(new Job(Request.of(List.of()), options, console)::run)
        .isInstanceOfSatisfying(Refusal.class, refusal -> console.error(refusal.reason()));
    assertThat(said.toString(UTF_8)).contains("error: 100.0000gon");
  }

  @Test
  void aJobsLayerNamesAndFeatureIdsReachEveryText() {
    job(POINTS, OBSERVATIONS.replace("500.000", "500.080") + "distance,P,,A,500.001,2\n");
    Ran ran =
        send(
            "{'exchange':2,'layers':{'observations':{'name':'Day"
                + " 1','ids':[9000000017,2,3,4,5,6,-7]}},"
                + "'arguments':['adjust','@in','-o','@out.gpkg','--report','@r.html']}");
    assertThat(ran.err()).isEmpty();
    assertThat(ran.out().lines())
        .allMatch(line -> line.matches("\\{\"type\":\"[a-z_]+\",\"text\":.*}"));
    assertThat(List.of(ran.out(), summary("suspect_1"), read("r.html")))
        .allSatisfy(
            text -> assertThat(text).contains("Day 1, feature 9000000017").doesNotContain(".csv"));
  }

  @Test
  void idsThatDoNotMatchTheRowsAreRefused() {
    job(POINTS, OBSERVATIONS);
    Ran ran =
        send(
            "{'exchange':2,'layers':{'points':{'name':'Mine','ids':[1]}},'arguments':['adjust','@in','-o','@o.gpkg']}");
    assertThat(ran.status()).isEqualTo(Main.UNUSABLE);
    assertThat(ran.out()).contains("Mine has 1 feature, but its copy has 4.");
  }

  @Test
  void aJobOfVersion1IsAnsweredInLines() {
    job(POINTS, OBSERVATIONS);
    Ran ran = send("[1,'adjust','@in','--output=@out.gpkg']");
    assertThat(ran.out()).startsWith("Verdict: ");
    assertThat(ran.err()).startsWith("progress: 0 Reading the files");
    assertAt("P", 1400, 1300);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "[",
        "[]",
        "[1",
        "[2,'adjust']",
        "[1,['a']]",
        "7",
        "{}",
        "{'exchange':3}",
        "{'exchange':{}}",
        "{'exchange':2,'arguments':'a'}",
        "{'exchange':2,'arguments':['a'",
        "{'exchange':2,'layers':{'points':{'ids':['x']}}}",
        "{'exchange':2,'layers':{'points':{'name':"
      })
  void aDamagedJobIsAWrongCall(String job) {
    Ran ran = send(job);
    assertThat(ran.status()).isEqualTo(Main.WRONG_CALL);
    assertThat(ran.err()).startsWith("error: The job is not of exchange version");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "--sd_angle 2|Unknown option: '--sd_angle'. Did you mean --sd-angle or --sd-azimuth?",
        "--alpha|--alpha needs a value.",
        "--alpha 0.1 --alpha 0.2|--alpha is given more than once.",
        "--reject=perhaps|--reject must be true or false, not 'perhaps'.",
        "--language fr|--language must be en or zh, not 'fr'."
      })
  void aWrongCallSaysWhatIsWrong(String words, String said) {
    Ran ran = run("adjust @in -o @o.gpkg " + words);
    assertThat(ran.status()).isEqualTo(Main.WRONG_CALL);
    assertThat(ran.err()).startsWith("error: " + said);
  }
}
