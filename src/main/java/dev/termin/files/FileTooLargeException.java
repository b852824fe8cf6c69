package dev.termin.files;

/** A file is past a size limit. The message is for the one who sent it. */
public final class FileTooLargeException extends RuntimeException {
  public FileTooLargeException(String message) {
    super(message, null, false, false);
  }
}
