package dev.termin.files;

import java.util.List;
import java.util.regex.Pattern;

/**
 * The words of one line of a text file: at least one.
 *
 * @param number the line's place in the file, from 1
 */
public record TextLine(int number, List<String> words) {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?+(\\d++(\\.\\d*+)?+|\\.\\d++)([eE][-+]?+\\d++)?+");

  public int size() {
    return words.size();
  }

  public boolean isNumber(int index) {
    return NUMBER.matcher(words.get(index)).matches();
  }

  /** The word at the index as a number. Throws if it is none. */
  public double numberAt(int index) {
    if (!isNumber(index)) {
      throw fault(
          UserText.quoted(words.get(index))
              + " is not a number. Put spaces between numbers, and write decimals with a point.");
    }
    return Double.parseDouble(words.get(index));
  }

  /** The word at the index as a whole number in a range. Throws, saying what it stands for. */
  public int wholeNumberAt(int index, int least, int most, String what) {
    double value = numberAt(index);
    if (value != Math.rint(value) || value < least || value > most) {
      throw fault(
          "%s must be a whole number from %s to %s, not %s."
              .formatted(what, least, most, UserText.quoted(words.get(index))));
    }
    return (int) value;
  }

  /** Throws, saying what the numbers stand for, unless there are so many. */
  public void requireSize(int size, String what) {
    if (size() != size) {
      throw fault("Expected %s numbers (%s), but found %s.".formatted(size, what, size()));
    }
  }

  /** An error that names this line. */
  public UnreadableFileException fault(String detail) {
    return new UnreadableFileException("Line " + number + ": " + detail);
  }
}
