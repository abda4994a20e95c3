package org.surveynet.internal.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The texts and bytes of a layer, by code. A text that is likely to repeat is held once. */
final class ValuePool {
  private final List<Object> values = new ArrayList<>();
  private final Map<String, Integer> codes = new HashMap<>();

  int add(Object value) {
    if (value instanceof String text && repeats(text)) {
      Integer earlier = codes.get(text);
      if (earlier != null) {
        return earlier;
      }
      codes.put(text, values.size());
    }
    values.add(value);
    return values.size() - 1;
  }

  /** Ids and keywords repeat; measured numbers and remarks do not. */
  private static boolean repeats(String text) {
    return text.length() <= 4 || (text.length() <= 24 && text.indexOf('.') < 0);
  }

  Object get(int code) {
    return values.get(code);
  }
}
