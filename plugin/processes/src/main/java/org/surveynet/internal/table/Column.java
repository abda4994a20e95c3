package org.surveynet.internal.table;

import java.util.HexFormat;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.surveynet.internal.text.Decimals;

/** A named field whose values are fetched by row. Null is NULL. */
public record Column(String name, Type type, Values values) {

  /** The classes of the values. Dates are ISO 8601 text. */
  public enum Type {
    TEXT(String.class),
    INTEGER(Long.class),
    REAL(Double.class),
    BOOLEAN(Boolean.class),
    DATE(String.class),
    DATETIME(String.class),
    BLOB(byte[].class);

    public final Class<?> binding;

    Type(Class<?> binding) {
      this.binding = binding;
    }
  }

  public static Column text(String name, IntFunction<@Nullable String> values) {
    return new Column(name, Type.TEXT, values::apply);
  }

  /** NaN and infinity become NULL. */
  public static Column real(String name, IntToDoubleFunction values) {
    return new Column(name, Type.REAL, new ComputedNumbers(values, false));
  }

  /** Whole numbers; NaN becomes NULL. */
  public static Column integer(String name, IntToDoubleFunction values) {
    return new Column(name, Type.INTEGER, new ComputedNumbers(values, true));
  }

  public @Nullable Object get(int row) {
    return values.get(row);
  }

  public boolean isNull(int row) {
    return values.isNull(row);
  }

  /** The value as text, numbers without an exponent; empty for NULL. */
  public String string(int row) {
    Object value = get(row);
    return value == null
        ? ""
        : value instanceof Double number
            ? Decimals.plain(number)
            : value instanceof byte[] bytes ? HexFormat.of().formatHex(bytes) : value.toString();
  }

  /** The value if it is stored as a number, else NaN. It is never boxed on the way. */
  public double number(int row) {
    return values.number(row);
  }

  public Column named(String other) {
    return new Column(other, type, values);
  }

  /** The values of other rows; a negative row gives NULL. */
  public Column from(IntUnaryOperator rowOf) {
    return new Column(name, type, new SelectedValues(values, rowOf));
  }
}
