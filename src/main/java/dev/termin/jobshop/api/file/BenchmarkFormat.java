package dev.termin.jobshop.api.file;

import dev.termin.files.UnreadableFileException;
import dev.termin.files.Upload;
import dev.termin.jobshop.api.request.JobShopRequest;
import dev.termin.web.request.FileFormat;
import java.util.stream.Stream;

/**
 * A text format of job shop benchmarks. All are a header and rows of numbers, so a file may have
 * the shape of several. It then belongs to those that read it without a fault.
 */
sealed interface BenchmarkFormat extends FileFormat<JobShopRequest>
    permits JsplibFormat, TaillardFormat, FjspFormat {

  /** Whether the text has this format's shape, even if it has faults. */
  boolean resembles(BenchmarkText text);

  /** Whether a text that it reads is what its files are usually like. If not, it yields. */
  default boolean isUsual(BenchmarkText text) {
    return true;
  }

  /** The request. Throws {@link UnreadableFileException} at the first fault. */
  JobShopRequest read(BenchmarkText text);

  @Override
  default JobShopRequest read(Upload file) {
    return read(BenchmarkText.of(file));
  }

  @Override
  default boolean recognises(Upload file) {
    return BenchmarkText.find(file)
        .filter(text -> resembles(text) && (!anotherReads(text) || (reads(text) && isUsual(text))))
        .isPresent();
  }

  default boolean reads(BenchmarkText text) {
    try {
      read(text);
      return true;
    } catch (UnreadableFileException fault) {
      return false;
    }
  }

  private boolean anotherReads(BenchmarkText text) {
    return Stream.of(new JsplibFormat(), new TaillardFormat(), new FjspFormat())
        .anyMatch(other -> !other.name().equals(name()) && other.reads(text));
  }
}
