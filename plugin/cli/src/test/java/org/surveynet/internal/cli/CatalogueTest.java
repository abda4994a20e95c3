package org.surveynet.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.surveynet.internal.figures.Closure;
import org.surveynet.internal.network.Kinds;
import org.surveynet.internal.solve.UndeterminedPoint;
import org.surveynet.internal.standards.Rule;

/** The catalogue and the source agree. */
class CatalogueTest {
  private static final Path TEXTS =
      Bench.ROOT.resolve("core/src/main/resources/org/surveynet/internal/text");
  private static final Pattern LITERAL = Pattern.compile("\"((?:[^\"\\\\\\n]|\\\\.)*+)\"");

  private static Properties texts(String language) throws IOException {
    Properties texts = new Properties();
    texts.load(new StringReader(Files.readString(TEXTS.resolve(language + ".properties"))));
    return texts;
  }

  private static Set<String> literals(String... modules) throws IOException {
    Set<String> found = new TreeSet<>();
    for (String module : modules) {
      try (Stream<Path> files = Files.walk(Bench.ROOT.resolve(module).resolve("src/main/java"))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          LITERAL
              .matcher(
                  Files.readString(file).replace("'\"'", "").replaceAll("(?m)^\\s*/?\\*.*", ""))
              .results()
              .forEach(m -> found.add(m.group(1)));
        }
      }
    }
    return found;
  }

  @Test
  void everyKeyInTheSourceHasATextAndEveryTextIsUsed() throws IOException {
    Set<String> keys = texts("en").stringPropertyNames();
    Set<String> literals = literals("core", "plugin/processes", "plugin/formats", "plugin/cli");
    Set<String> areas =
        keys.stream()
            .filter(key -> key.contains("."))
            .map(key -> key.substring(0, key.indexOf('.')))
            .collect(Collectors.toSet());
    assertThat(
            literals.stream()
                .filter(
                    text ->
                        text.matches("[a-z_]+(\\.[a-z_0-9]+)+")
                            && areas.contains(text.substring(0, text.indexOf('.'))))
                .filter(text -> !text.matches(".*\\.(csv|css|sql|gpkg)")))
        .isSubsetOf(keys);
    // A family of keys is named in the source by its first part.
    assertThat(
            keys.stream()
                .filter(
                    key ->
                        !literals.contains(key.replaceFirst("\\.more$", ""))
                            && !literals.contains(key)
                            && !literals.contains(key.substring(0, key.indexOf('.') + 1))
                            && !literals.contains(key.substring(0, key.lastIndexOf('.') + 1))))
        .isEmpty();
  }

  @Test
  void theFamiliesOfKeysAreWhole() throws IOException {
    assertThat(texts("en").stringPropertyNames())
        .containsAll(
            Stream.of(Kinds.MEASURED, Kinds.COORDINATE)
                .flatMap(List::stream)
                .map(kind -> kind.label().key())
                .toList())
        .containsAll(
            Arrays.stream(UndeterminedPoint.Cause.values())
                .map(cause -> "undetermined." + cause.name().toLowerCase(Locale.ROOT))
                .toList())
        .containsAll(Arrays.stream(Rule.values()).map(rule -> "rule." + rule.label()).toList())
        .containsAll(
            Arrays.stream(Closure.Figure.values())
                .map(figure -> "figure." + figure.label())
                .toList());
  }

  @Test
  void theMathematicsHoldsNoSentenceOrFlag() throws IOException {
    assertThat(literals("core"))
        .noneMatch(text -> text.matches("--[a-z].*|[A-Z][a-z]+ [a-z]+ [a-z]+.*"));
  }

  @Test
  void aTranslationHasOnlyEnglishKeysAndArguments() throws IOException {
    Properties english = texts("en");
    Function<Object, List<String>> gaps =
        text ->
            Pattern.compile("\\{(\\d+|@\\w+)")
                .matcher(text.toString())
                .results()
                .map(m -> m.group(1))
                .toList();
    texts("zh")
        .forEach(
            (key, text) -> {
              assertThat(english).containsKey(key);
              assertThat(gaps.apply(text))
                  .as("%s", key)
                  .allMatch(gaps.apply(english.get(key))::contains);
            });
  }
}
