package dev.termin.benchmark;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** A file that fills a small file system until it is closed. */
final class Ballast implements AutoCloseable {
  private static final long MAX_BYTES = 1L << 30;

  private final Path file;

  Ballast(Path folder) throws IOException {
    requireSmall(folder);
    file = Files.createTempFile(folder, "ballast", null);
    try (OutputStream out = Files.newOutputStream(file)) {
      byte[] block = new byte[4096];
      while (true) {
        out.write(block);
      }
    } catch (IOException full) {
      System.out.printf("The disk is full after %d MB.%n", Files.size(file) >> 20);
    }
  }

  /** So that nobody fills the disk that they work on. */
  static void requireSmall(Path folder) throws IOException {
    if (Files.getFileStore(folder).getTotalSpace() > MAX_BYTES) {
      throw new IllegalArgumentException(folder + " must be on a file system of at most 1 GB.");
    }
  }

  @Override
  public void close() throws IOException {
    Files.delete(file);
  }
}
