package dev.termin.web.request;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** Reads single values, from JSON or from a query parameter. Nothing is rounded or coerced. */
final class Scalars {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d{1,40}(\\.\\d{0,40})?|\\.\\d{1,40})([eE][-+]?\\d{1,3})?");

  private Scalars() {}

  /** The value at the parser, or null if it is not of this shape. */
  static @Nullable Object read(JsonParser json, Shape shape) {
    JsonToken token = json.currentToken();
    if (token == JsonToken.VALUE_STRING) {
      return fromString(json.getString(), shape);
    }
    if (token.isNumeric()) {
      return shape == Shape.Scalar.NUMBER
          ? finite(json.getDoubleValue())
          : fromNumber(json.getString(), shape);
    }
    return (token.isBoolean() && shape == Shape.Scalar.FLAG) ? json.getBooleanValue() : null;
  }

  /** The value that the text spells, or null if it is not of this shape. */
  static @Nullable Object parse(String text, Shape shape) {
    if (shape == Shape.Scalar.FLAG) {
      return (text.equals("true") || text.equals("false")) ? Boolean.valueOf(text) : null;
    }
    Object value = fromString(text, shape);
    return value != null ? value : fromNumber(text, shape);
  }

  private static @Nullable Object fromString(String text, Shape shape) {
    if (shape instanceof Shape.Choice choice) {
      return choice.byName().get(text);
    }
    return shape == Shape.Scalar.TEXT ? text : null;
  }

  private static @Nullable Object fromNumber(String text, Shape shape) {
    if (!(shape instanceof Shape.Scalar scalar) || !NUMBER.matcher(text).matches()) {
      return null;
    }
    try {
      return switch (scalar) {
        case NUMBER -> finite(Double.parseDouble(text));
        case INT -> new BigDecimal(text).intValueExact();
        case LONG -> new BigDecimal(text).longValueExact();
        case TEXT, FLAG -> null;
      };
    } catch (ArithmeticException notWhole) {
      return null;
    }
  }

  private static @Nullable Double finite(double value) {
    return Double.isFinite(value) ? value : null;
  }
}
