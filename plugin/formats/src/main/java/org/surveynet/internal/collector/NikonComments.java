package org.surveynet.internal.collector;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.surveynet.internal.records.RecordedValue;
import org.surveynet.internal.records.SourceLine;
import org.surveynet.internal.text.AngleUnit;
import org.surveynet.internal.text.Refusal;

/** The settings that a Nikon RAW file gives in its CO records. */
final class NikonComments {
  private static final Pattern SETTING = Pattern.compile("([A-Za-z ]+):(.*)");
  private static final Pattern HEIGHT = Pattern.compile("TI +INPUT\\b.*\\bih +(\\S+).*");

  private final RawBook book;
  private boolean fromHorizon;
  private boolean eastFirst;
  private boolean orderStated;

  NikonComments(RawBook book) {
    this.book = book;
  }

  /** Returns whether the comment was a setting. */
  boolean read(String comment, SourceLine line) {
    Matcher height = HEIGHT.matcher(comment);
    if (height.matches()) {
      book.instrumentHeight = book.units().length(height.group(1), line);
      return true;
    }
    Matcher setting = SETTING.matcher(comment);
    if (!setting.matches()) {
      return false;
    }
    String value = setting.group(2).strip().toLowerCase(Locale.ROOT);
    Supplier<Refusal> unknown = () -> line.error("collector.bad_setting", comment);
    switch (setting.group(1).strip().toLowerCase(Locale.ROOT)) {
      case "dist units" -> book.useUnits(length(value).orElseThrow(unknown));
      case "angle units" -> book.useUnits(angles(value).orElseThrow(unknown));
      case "zero va" ->
          fromHorizon = choice(value, "zenith", "horizon.*|compass").orElseThrow(unknown);
      case "coord order" -> {
        eastFirst = choice(value, "ne[zh]?", "en[zh]?").orElseThrow(unknown);
        orderStated = true;
      }
      case "zero azimuth" -> {
        if (!value.equals("north")) {
          book.doubts.notApplied(line, comment);
        }
      }
      case "scale", "scale factor" -> book.doubts.scale(line, value.split(" ", 2)[0]);
      default -> {
        return false;
      }
    }
    return true;
  }

  private static Optional<Boolean> choice(String value, String no, String yes) {
    return value.matches(no + "|" + yes) ? Optional.of(value.matches(yes)) : Optional.empty();
  }

  private Optional<Units> length(String unit) {
    if (unit.matches("m|met(re|er)s?")) {
      return Optional.of(book.units().withLength(1));
    }
    return unit.matches(".*(feet|foot|ft).*")
        ? Optional.of(book.units().withLength(unit.contains("us") ? Units.US_FOOT : Units.FOOT))
        : Optional.empty();
  }

  private Optional<Units> angles(String unit) {
    if (unit.matches("mils?( ?\\(?6400\\)?)?")) {
      return Optional.of(book.units().withMils());
    }
    AngleUnit angles =
        unit.matches("d+\\.?mmss|dms")
            ? AngleUnit.DMS
            : unit.matches("gons?|grads?")
                ? AngleUnit.GON
                : unit.matches("dec.*deg.*") ? AngleUnit.DEG : null;
    return Optional.ofNullable(angles).map(book.units()::withAngles);
  }

  RecordedValue zenith(String word, SourceLine line) {
    return fromHorizon
        ? book.units().zenithOfElevation(word, line)
        : book.units().zenith(word, line);
  }

  Position position(CommaFields record) {
    if (!orderStated) {
      book.doubts.add(record.line(), "collector.north_first");
    }
    Position position =
        Position.of(record.get(3), record.get(4), record.get(5), book.units(), record.line());
    return eastFirst ? position : position.swapped();
  }
}
