package dev.termin.run;

/**
 * An upper estimate of the heap that a request takes as body, record, model, solver and result. It
 * comes from one pass over the bytes, before anything is built. The benchmark {@code HeapCost}
 * compares it with what requests really take.
 *
 * @param bytes with one solver thread
 * @param bytesPerThread what each further thread adds
 */
public record Footprint(long bytes, long bytesPerThread) {
  /** A body is held in pieces, then whole, and its strings are copied out of it. */
  public static final int PER_BODY_BYTE = 3;

  /**
   * So much of a search's tables needs no lease, so that a busy service still proves small cases.
   */
  static final long SMALL_TABLES = 256 << 10;

  private static final long PER_REQUEST = SMALL_TABLES + (64 << 10);
  private static final int PER_ITEM = 300;
  private static final int PER_VALUE = 50;

  /**
   * Further, for a value in a field's own object: a demand is held by the request, the model and
   * the checker.
   */
  private static final int PER_ENTRY = 120;

  private static final int PER_WORD = 300;
  private static final int PER_ROW = 500;
  private static final int PER_CELL = 250;
  private static final int PER_ITEM_AND_THREAD = 360;

  /** With a timeline, a result's row has up to five dates as text. */
  private static final int DATES_PER_ITEM = 400;

  /** Each unit of a machine makes a mode of each alternative on it, up to a limit on all modes. */
  private static final int PER_FURTHER_MODE = 300;

  private static final long MAX_MODES = 1_000_000;

  /** Work that needs two things with breaks gets tables of the time in which both work. */
  private static final int PER_COMBINED_CALENDAR = 12_000;

  private static final long MAX_COMBINED_CALENDARS = 5_000;

  /** A search may remember something about each pair of items, in a table of bounded size. */
  private static final int PER_PAIR_AND_THREAD = 8;

  private static final long MAX_PAIRS = 1 << 20;

  /** Of JSON in any encoding. An item is an object in a list: an order, an operation, a task. */
  public static Footprint ofJson(byte[] json) {
    return ofJson(json, false);
  }

  /** The same for a request that may get its timeline from elsewhere. */
  public static Footprint ofJson(byte[] json, boolean datedElsewhere) {
    boolean dated = datedElsewhere || Multipliers.count(json, "timeline") > 0;
    long items = 0;
    long values = 0;
    long entries = 0;
    boolean inFieldsObject = false;
    byte previous = 0;
    for (byte next : json) {
      if (next == '{' || next == '[' || next == '}') {
        inFieldsObject = next == '{' && previous == ':';
      }
      if (next == ',' || next == '[' || next == '{') {
        values++;
        entries += inFieldsObject ? 1 : 0;
        items += next == '{' && (previous == ',' || previous == '[') ? 1 : 0;
      }
      previous = next > ' ' ? next : previous;
    }
    int perItem = PER_ITEM + (dated ? DATES_PER_ITEM : 0);
    long modes = Math.min(MAX_MODES, items * (Multipliers.mostUnits(json) - 1));
    long withBreaks =
        entries == 0
            ? 0
            : Multipliers.count(json, "\"calendar\"") + Multipliers.count(json, "\"leave\"");
    long combined =
        withBreaks < 2
            ? 0
            : Math.min(
                Math.min(MAX_COMBINED_CALENDARS, withBreaks * withBreaks),
                Multipliers.count(json, "\"demands\"") + withBreaks);
    return of(
        json.length,
        items + modes / 2,
        items * perItem
            + values * PER_VALUE
            + entries * PER_ENTRY
            + modes * PER_FURTHER_MODE
            + combined * PER_COMBINED_CALENDAR);
  }

  /** Of a text file, in which two words can stand for an operation. */
  public static Footprint ofText(byte[] text) {
    long words = 0;
    boolean inWord = false;
    for (byte next : text) {
      // UTF-16 pads with zeros. Bytes outside ASCII are negative, and may spell a space.
      if (next != 0) {
        words += next > ' ' && !inWord ? 1 : 0;
        inWord = next > ' ';
      }
    }
    return of(text.length, words / 2, words * PER_WORD);
  }

  /**
   * Of a table, whose cells are held as read, as a tree and as the request.
   *
   * @param bytes of the file, and of what it unpacks to
   */
  public static Footprint ofTable(long bytes, long rows, long cells) {
    return of(bytes, rows, rows * (PER_ROW + DATES_PER_ITEM) + cells * PER_CELL);
  }

  private static Footprint of(long bodyBytes, long items, long modelBytes) {
    long perThread =
        items * PER_ITEM_AND_THREAD + Math.min(items * items, MAX_PAIRS) * PER_PAIR_AND_THREAD;
    return new Footprint(
        PER_REQUEST + bodyBytes * PER_BODY_BYTE + modelBytes + perThread, perThread);
  }
}
