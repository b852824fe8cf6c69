package dev.termin.web.request;

import dev.termin.files.Upload;

/**
 * A kind of file that stands for a request. Each is a bean, which its problem's controller imports.
 *
 * @param <Q> the request record
 */
public interface FileFormat<Q> {
  /** Its name in {@code ?format=}. */
  String name();

  /** Whether the file looks like this kind, even if it has faults. */
  boolean recognises(Upload file);

  /** The request. Throws {@link dev.termin.files.UnreadableFileException} at the first fault. */
  Q read(Upload file);
}
