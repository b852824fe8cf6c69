package dev.termin.files;

/** A file is not what its format demands. The message is for the person who sent it. */
public final class UnreadableFileException extends RuntimeException {
  public UnreadableFileException(String message) {
    super(message, null, false, false);
  }
}
