package org.surveynet.internal.text;

import java.util.List;
import java.util.function.UnaryOperator;

/**
 * How one front end words messages. In a text of the catalogue, <code>{0}</code> is an argument,
 * <code>{0|point|points}</code> the form that suits its number, and <code>{@literal {@}snap}</code>
 * the front end's name for an option. Arguments are never searched for braces.
 *
 * @param optionName from a parameter's key to what its user calls it
 */
public record Wording(Catalogue catalogue, UnaryOperator<String> optionName, AngleUnit angleUnit) {
  /** English, with options under their keys and angles in degrees. */
  public static final Wording PLAIN = new Wording(Catalogue.ENGLISH, key -> key, AngleUnit.DEG);

  public Wording with(AngleUnit unit) {
    return new Wording(catalogue, optionName, unit);
  }

  public Wording with(Catalogue other) {
    return new Wording(other, optionName, angleUnit);
  }

  /** A key that the catalogue lacks is given as it is, with its arguments. */
  public String say(Message message) {
    List<Object> arguments = message.arguments();
    String text = catalogue.text(message.key()).orElse(null);
    if (text == null) {
      return message.key() + " " + arguments.stream().map(this::word).toList();
    }
    StringBuilder said = new StringBuilder();
    int done = 0;
    for (int open = text.indexOf('{'); open >= 0; open = text.indexOf('{', done)) {
      int close = text.indexOf('}', open);
      said.append(text, done, open).append(fill(text.substring(open + 1, close), arguments));
      done = close + 1;
    }
    return said.append(text, done, text.length()).toString();
  }

  private String fill(String gap, List<Object> arguments) {
    if (gap.startsWith("@")) {
      return optionName.apply(gap.substring(1));
    }
    String[] parts = gap.split("\\|", -1);
    Object argument = arguments.get(Integer.parseInt(parts[0]));
    return parts.length == 1 ? word(argument) : parts[isOne(argument) ? 1 : 2];
  }

  private static boolean isOne(Object argument) {
    return argument instanceof Argument.Listing list
        ? list.items().size() == 1
        : ((Number) argument).longValue() == 1;
  }

  /** Any argument of a message, as text. */
  public String word(Object argument) {
    if (argument instanceof Message message) {
      return say(message);
    }
    if (argument instanceof Argument typed) {
      return typed.word(this);
    }
    return argument instanceof Integer || argument instanceof Long
        ? Decimals.grouped(((Number) argument).doubleValue())
        : argument.toString();
  }
}
