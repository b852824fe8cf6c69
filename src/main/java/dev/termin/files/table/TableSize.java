package dev.termin.files.table;

/**
 * Upper bounds on what a table holds, found without building it.
 *
 * @param bytes of the file, and of what it unpacks to
 */
public record TableSize(long bytes, long rows, long cells) {
  /** Of delimited text. Each item of a list in a cell counts as a cell. */
  public static TableSize ofText(byte[] text) {
    long rows = 1;
    long cells = 1;
    long separators = 0;
    boolean inRow = false;
    boolean inCell = false;
    for (byte next : text) {
      boolean endsRow = next == '\n' || next == '\r';
      if (endsRow || next == ',' || next == ';' || next == '\t' || next == '|' || next == ' ') {
        separators++;
        cells += inCell ? 1 : 0;
        rows += endsRow && inRow ? 1 : 0;
        inRow &= !endsRow;
        inCell = false;
      } else if (next != 0) {
        inCell = true;
        inRow = true;
      }
    }
    // An empty cell still takes a place in its row's list.
    return new TableSize(text.length + 2 * separators, rows, cells);
  }

  /** Of XML in which each task, resource or assignment has an id. A value has two tags. */
  public static TableSize ofXml(byte[] xml) {
    long rows = 1;
    long tags = 0;
    int recent = 0;
    for (byte next : xml) {
      recent = next == 0 ? recent : (recent << 8) | (next & 0xFF);
      tags += next == '>' ? 1 : 0;
      rows += recent == ('/' << 24 | 'U' << 16 | 'I' << 8 | 'D') ? 1 : 0;
    }
    return new TableSize(xml.length, rows, tags / 2);
  }
}
