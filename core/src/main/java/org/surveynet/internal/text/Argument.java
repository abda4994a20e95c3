package org.surveynet.internal.text;

import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;

/** A value in a message that is worded by what it is. Lengths are metres and angles radians. */
public sealed interface Argument {
  /** The text for a reader. */
  String word(Wording wording);

  /** A distance or height, in metres. */
  static Argument length(double metres, int decimals) {
    return new Length(metres, decimals);
  }

  /** An error or correction, in millimetres with two significant digits at least. */
  static Argument smallLength(double metres) {
    return new SmallLength(metres);
  }

  /** In degrees, minutes and whole seconds, or in gon. */
  static Argument angle(double radians) {
    return new Angle(radians, false);
  }

  /** An error or correction, in arcseconds or cc. */
  static Argument smallAngle(double radians) {
    return new Angle(radians, true);
  }

  static Argument number(double value, int decimals) {
    return new Figure(value, decimals);
  }

  /** A number with all its digits. */
  static Argument number(double value) {
    return new Figure(value, Figure.IN_FULL);
  }

  /** A relative error 1:N. */
  static Argument ratio(double n) {
    return new Ratio(n);
  }

  static Argument point(String id) {
    return new PointName(id);
  }

  static Argument points(Collection<String> ids) {
    return list(ids.stream().map(Argument::point).toList());
  }

  /** A parameter of a process, by its key. Each front end has its own name for it. */
  static Argument option(String key) {
    return new Option(key);
  }

  /** The first dozen items, and how many more there are. */
  static Argument list(Collection<?> items) {
    return new Listing(List.copyOf(items), "join.list", 12);
  }

  /** All the items, parted by commas. */
  static Argument all(Collection<?> items) {
    return new Listing(List.copyOf(items), "join.list", Integer.MAX_VALUE);
  }

  static Argument and(Collection<?> items) {
    List<?> all = List.copyOf(items);
    return all.size() < 2
        ? all(all)
        : all(
            List.of(
                Message.of(
                    "join.last", all(all.subList(0, all.size() - 1)), all.get(all.size() - 1))));
  }

  /** The first few alternatives, and how many more there are. */
  static Argument or(Collection<?> items) {
    return new Listing(List.copyOf(items), "join.or", 4);
  }

  /** See {@link #length}. */
  record Length(double metres, int decimals) implements Argument {
    @Override
    public String word(Wording wording) {
      return wording.say(Message.of("unit.m", Decimals.fixed(metres, decimals)));
    }
  }

  /** See {@link #smallLength}. */
  record SmallLength(double metres) implements Argument {
    @Override
    public String word(Wording wording) {
      return wording.say(Message.of("unit.mm", Decimals.significant(1000 * metres, 1)));
    }
  }

  /** See {@link #angle} and {@link #smallAngle}. */
  record Angle(double radians, boolean small) implements Argument {
    @Override
    public String word(Wording wording) {
      return small
          ? wording.angleUnit().formatSmall(radians)
          : wording.angleUnit().format(radians, 0);
    }
  }

  /** A number without a unit. */
  record Figure(double value, int decimals) implements Argument {
    private static final int IN_FULL = -1;

    @Override
    public String word(Wording wording) {
      return decimals == IN_FULL ? Decimals.plain(value) : Decimals.fixed(value, decimals);
    }
  }

  /** See {@link #ratio}. */
  record Ratio(double n) implements Argument {
    @Override
    public String word(Wording wording) {
      return Decimals.ratio(n);
    }
  }

  /** The name of a survey mark. */
  record PointName(String id) implements Argument {
    @Override
    public String word(Wording wording) {
      return id;
    }
  }

  /** See {@link #option}. */
  record Option(String key) implements Argument {
    @Override
    public String word(Wording wording) {
      return wording.optionName().apply(key);
    }
  }

  /** Items with the catalogue's text of the key {@code join} between them, up to a number. */
  record Listing(List<?> items, String join, int most) implements Argument {
    @Override
    public String word(Wording wording) {
      String shown =
          items.stream()
              .limit(most)
              .map(wording::word)
              .collect(Collectors.joining(wording.say(Message.of(join))));
      return items.size() <= most
          ? shown
          : wording.say(Message.of(join + ".more", shown, items.size() - most));
    }
  }
}
