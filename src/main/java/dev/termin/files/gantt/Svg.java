package dev.termin.files.gantt;

import dev.termin.files.UserText;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes SVG elements. All text and all attribute values are escaped here, and only here. */
final class Svg {
  static final String INK = "#1B1F24";
  static final String FAINT_INK = "#57606A";
  static final String RULE = "#D8DEE4";
  static final int FONT_SIZE = 11;

  private final StringBuilder out = new StringBuilder();

  /** Begins a tag. Attributes follow, and then {@link #end}, {@link #body} or {@link #text}. */
  Svg tag(String name) {
    out.append('<').append(name);
    return this;
  }

  /** Leaves the attribute out if it has no value. */
  Svg with(String name, @Nullable String value) {
    if (value != null) {
      out.append(' ').append(name).append("=\"");
      escape(value);
      out.append('"');
    }
    return this;
  }

  Svg with(String name, double value) {
    return with(name, pixels(value));
  }

  Svg rect(double x, double y, double width, double height) {
    return tag("rect").with("x", x).with("y", y).with("width", width).with("height", height);
  }

  Svg path(CharSequence outline) {
    return tag("path").with("d", outline.toString());
  }

  Svg line(CharSequence outline, String colour, double width) {
    return path(outline).with("fill", "none").with("stroke", colour).with("stroke-width", width);
  }

  /** Begins a text whose middle is at that height. */
  Svg label(double x, double middle) {
    return tag("text").with("x", x).with("y", middle + 4);
  }

  /** Ends an element that has no content. */
  void end() {
    out.append("/>");
  }

  /** Ends the tag of an element whose children follow, up to {@link #close}. */
  void body() {
    out.append('>');
  }

  void close(String name) {
    out.append("</").append(name).append(">\n");
  }

  /** Ends a text element with its words. */
  void text(String words) {
    body();
    escape(words);
    close("text");
  }

  void title(String words) {
    tag("title").body();
    escape(words);
    close("title");
  }

  void add(Svg part) {
    out.append(part.out);
  }

  @Override
  public String toString() {
    return out.toString();
  }

  /** A command of a path, such as M or h, with its numbers. */
  static String step(char command, double... numbers) {
    return Arrays.stream(numbers)
        .mapToObj(Svg::pixels)
        .collect(Collectors.joining(" ", String.valueOf(command), ""));
  }

  /** A rectangle as part of a path. */
  static String box(double x, double y, double width, double height) {
    return step('M', x, y) + step('h', width) + step('v', height) + step('h', -width) + "z";
  }

  /** A generous guess, since the reader's font is not known. */
  static double widthOf(String text) {
    return text.codePoints().mapToDouble(Svg::ems).sum() * FONT_SIZE;
  }

  /** The text, cut short if it is wider. */
  static String fitted(String text, double width) {
    String fitted = UserText.shortened(text, (int) Math.max(1, width / 3));
    for (int length = fitted.length() - 1; length > 0 && widthOf(fitted) > width; length--) {
      fitted = UserText.shortened(text, length);
    }
    return fitted;
  }

  private static double ems(int letter) {
    if (letter >= 0x2000 || "mwMW@%".indexOf(letter) >= 0) {
      return 1;
    }
    if (" .,:;'!|()-·ijlIftr".indexOf(letter) >= 0) {
      return 0.38;
    }
    return Character.isUpperCase(letter) ? 0.74 : 0.64;
  }

  private static String pixels(double value) {
    long tenths = Math.round(value * 10);
    return tenths % 10 == 0 ? Long.toString(tenths / 10) : Double.toString(tenths / 10.0);
  }

  private void escape(String text) {
    String printable = UserText.printable(text);
    for (int i = 0; i < printable.length(); i++) {
      char next = printable.charAt(i);
      switch (next) {
        case '<' -> out.append("&lt;");
        case '>' -> out.append("&gt;");
        case '&' -> out.append("&amp;");
        case '"' -> out.append("&quot;");
        case '\t', '\n', '\r' -> out.append("&#").append((int) next).append(';');
        default -> out.append(next);
      }
    }
  }
}
