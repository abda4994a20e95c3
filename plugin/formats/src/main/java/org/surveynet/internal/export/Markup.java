package org.surveynet.internal.export;

/** Text for XML and HTML. */
public final class Markup {
  private Markup() {}

  public static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;");
  }

  /** Whether the text is free of control characters, which XML cannot hold or would change. */
  static boolean printable(String text) {
    return text.chars().noneMatch(c -> c < ' ' || c >= 0xFFFE);
  }
}
