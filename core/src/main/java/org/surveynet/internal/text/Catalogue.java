package org.surveynet.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.Properties;

/** The texts of one language, by key. What it lacks is taken from English. */
public final class Catalogue {
  public static final Catalogue ENGLISH = new Catalogue("en", new Properties());

  private final String language;
  private final Properties texts;

  private Catalogue(String language, Properties texts) {
    this.language = language;
    this.texts = texts;
    try (InputStream in =
        requireNonNull(Catalogue.class.getResourceAsStream(language + ".properties"))) {
      texts.load(new InputStreamReader(in, UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** By a code such as zh; empty if there is no such catalogue. */
  public static Optional<Catalogue> of(String language) {
    if (!language.matches("[a-z]{2,3}")
        || Catalogue.class.getResource(language + ".properties") == null) {
      return Optional.empty();
    }
    return Optional.of(
        language.equals(ENGLISH.language)
            ? ENGLISH
            : new Catalogue(language, new Properties(ENGLISH.texts)));
  }

  public String language() {
    return language;
  }

  public boolean has(String key) {
    return texts.getProperty(key) != null;
  }

  Optional<String> text(String key) {
    return Optional.ofNullable(texts.getProperty(key));
  }
}
