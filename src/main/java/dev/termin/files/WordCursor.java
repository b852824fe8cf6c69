package dev.termin.files;

import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleBiFunction;

/** Reads the numbers of a text one after another, whatever lines they are on. */
public final class WordCursor {
  private static final int MAX_COUNT = 1_000_000;

  private final List<TextLine> lines;
  private int line;
  private int word = -1;

  /** Stands before the first word of the lines, of which there is at least one. */
  public WordCursor(List<TextLine> lines) {
    this.lines = lines;
  }

  public double nextNumber(String what) {
    return advance(what).numberAt(word);
  }

  /** The next number, as the reader takes it from its line and its index there. */
  public double next(String what, ToDoubleBiFunction<TextLine, Integer> reader) {
    return reader.applyAsDouble(advance(what), word);
  }

  public int nextWholeNumber(int least, int most, String what) {
    return advance(what).wholeNumberAt(word, least, most, what);
  }

  public int nextCount(int least, String what) {
    return nextWholeNumber(least, MAX_COUNT, what);
  }

  /** Throws with the detail if a word is left. */
  public void requireEnd(String detail) {
    if (hasNext()) {
      throw advance(detail).fault(detail);
    }
  }

  public boolean isAtEndOfLine() {
    return word + 1 == lines.get(line).size();
  }

  /** An error that names the line of the last word read. */
  public UnreadableFileException fault(String detail) {
    return lines.get(line).fault(detail);
  }

  private boolean hasNext() {
    return !isAtEndOfLine() || line + 1 < lines.size();
  }

  private TextLine advance(String what) {
    if (!hasNext()) {
      throw fault("It ends too soon. Missing: " + what.toLowerCase(Locale.ROOT) + ".");
    }
    if (++word == lines.get(line).size()) {
      line++;
      word = 0;
    }
    return lines.get(line);
  }
}
