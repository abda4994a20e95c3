package org.surveynet.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.surveynet.SurveyException.Problem;
import org.surveynet.internal.text.Refusal;

/** The words of the report in one language. A key without a translation stands for itself. */
public final class Messages {
  private final String language;
  private final Properties words = new Properties();

  private Messages(String language) {
    this.language = language;
    try (InputStream in =
        requireNonNull(Messages.class.getResourceAsStream(language + ".properties"))) {
      words.load(new InputStreamReader(in, UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Messages of(String language) {
    if (!language.matches("(?i)en|zh")) {
      throw new Refusal(Problem.BAD_OPTION, "--language must be en or zh, not '" + language + "'.");
    }
    return new Messages(language.toLowerCase(Locale.ROOT));
  }

  String language() {
    return language;
  }

  /** The text with {0}, {1}... filled in. */
  String say(String key, String... values) {
    String[] parts = words.getProperty(key, key).split("[{}]", -1);
    return IntStream.range(0, parts.length)
        .mapToObj(i -> i % 2 == 0 ? parts[i] : values[Integer.parseInt(parts[i])])
        .collect(Collectors.joining());
  }

  /** A word from the layers, such as a verdict or a heading of the sheet. */
  String word(String english) {
    return words.getProperty("word." + english.replace(' ', '_'), english);
  }
}
