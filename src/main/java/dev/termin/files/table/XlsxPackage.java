package dev.termin.files.table;

import dev.termin.files.FileTooLargeException;
import dev.termin.files.UnreadableFileException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** The ZIP archive that an XLSX file is. */
public final class XlsxPackage {
  public static final String MEDIA_TYPE =
      "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

  private static final int PART_SIGNATURE = 0x504B0304;
  private static final int DIRECTORY_SIGNATURE = 0x504B0102;
  private static final int OLD_OFFICE_SIGNATURE = 0xD0CF11E0;
  private static final int MAX_PARTS = 5_000;

  private static final Pattern ISO_DATE_CELL =
      Pattern.compile("(<(?:\\w{1,20}:)?c\\b[^<>]{0,200}?\\st=[\"'])d([\"'])");

  private XlsxPackage() {}

  /** Whether the bytes begin as a workbook does, be it XLSX or Excel's older format. */
  public static boolean isWorkbook(byte[] bytes) {
    return begins(bytes, PART_SIGNATURE) || begins(bytes, OLD_OFFICE_SIGNATURE);
  }

  /**
   * Unpacks the parts without keeping them, since the sizes that an archive declares may lie.
   *
   * @throws FileTooLargeException as soon as they pass the limit
   */
  public static TableSize measure(byte[] bytes, long limit) {
    long unpacked = 0;
    long rows = 0;
    long tags = 0;
    byte[] buffer = new byte[16 << 10];
    try (ZipFile zip = open(bytes)) {
      for (ZipArchiveEntry part : Collections.list(zip.getEntries())) {
        requireWithin(unpacked + part.getSize(), limit);
        try (InputStream content = zip.getInputStream(part)) {
          int recent = 0;
          for (int count = content.read(buffer); count >= 0; count = content.read(buffer)) {
            unpacked += count;
            requireWithin(unpacked, limit);
            for (int i = 0; i < count; i++) {
              recent = buffer[i] == 0 ? recent : (recent << 8) | (buffer[i] & 0xFF);
              tags += buffer[i] == '>' ? 1 : 0;
              rows += recent == ('r' << 24 | 'o' << 16 | 'w' << 8 | '>') ? 1 : 0;
            }
          }
        }
      }
    } catch (IOException | IllegalArgumentException broken) {
      throw damaged();
    }
    // A cell with a value has four tags at least.
    return new TableSize(bytes.length + unpacked, rows, tags / 4);
  }

  /** A copy of a measured workbook in which ISO 8601 date cells are marked as text. */
  static byte[] withDatesAsText(byte[] bytes) throws IOException {
    ByteArrayOutputStream copy = new ByteArrayOutputStream();
    try (ZipFile zip = open(bytes);
        ZipOutputStream out = new ZipOutputStream(copy)) {
      out.setLevel(Deflater.BEST_SPEED);
      for (ZipArchiveEntry part : Collections.list(zip.getEntries())) {
        try (InputStream content = zip.getInputStream(part)) {
          String xml = new String(content.readAllBytes(), StandardCharsets.ISO_8859_1);
          out.putNextEntry(new ZipEntry(part.getName()));
          out.write(
              ISO_DATE_CELL
                  .matcher(xml)
                  .replaceAll("$1str$2")
                  .getBytes(StandardCharsets.ISO_8859_1));
        }
      }
    }
    return copy.toByteArray();
  }

  static ZipFile open(byte[] bytes) throws IOException {
    if (begins(bytes, OLD_OFFICE_SIGNATURE)) {
      throw new UnreadableFileException(
          "The file is an old .xls workbook, or has a password. Save it as XLSX without one, or as CSV.");
    }
    // Opening builds the whole directory on the heap.
    int parts = 0;
    int recent = 0;
    for (byte next : bytes) {
      recent = (recent << 8) | (next & 0xFF);
      if (recent == DIRECTORY_SIGNATURE && ++parts > MAX_PARTS) {
        throw new FileTooLargeException("The workbook has more than " + MAX_PARTS + " parts.");
      }
    }
    return ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes)).get();
  }

  static UnreadableFileException damaged() {
    return new UnreadableFileException(
        "The file is no XLSX workbook, or is damaged. Save it again as XLSX or CSV. With curl, send it by --data-binary.");
  }

  private static void requireWithin(long unpacked, long limit) {
    if (unpacked > limit) {
      throw new FileTooLargeException(
          "The workbook unpacks past the limit of " + limit + " bytes.");
    }
  }

  private static boolean begins(byte[] bytes, int signature) {
    return bytes.length >= Integer.BYTES && ByteBuffer.wrap(bytes).getInt() == signature;
  }
}
