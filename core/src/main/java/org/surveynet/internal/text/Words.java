package org.surveynet.internal.text;

import java.util.Collection;
import java.util.stream.Collectors;

/** Numbers and lists as messages show them, whatever the locale. */
public final class Words {
  private static final int LISTED = 12;

  private Words() {}

  /** Such as "1 point" or "2 points". */
  public static String count(long number, String noun) {
    return Decimals.grouped((double) number) + " " + noun + (number == 1 ? "" : "s");
  }

  /** The first few items and how many more there are. */
  public static String list(Collection<?> items) {
    String shown =
        items.stream().limit(LISTED).map(String::valueOf).collect(Collectors.joining(", "));
    return items.size() <= LISTED ? shown : shown + " and " + (items.size() - LISTED) + " more";
  }
}
