package dev.termin.files;

/** Repeats a user's text in a message, without letting it swamp the message. */
public final class UserText {
  private static final int MAX_ECHO = 60;

  private UserText() {}

  public static String quoted(String text) {
    return "'" + shortened(text, MAX_ECHO) + "'";
  }

  public static String shortened(String text, int maxLength) {
    if (text.length() <= maxLength) {
      return text;
    }
    boolean splitsPair = Character.isHighSurrogate(text.charAt(maxLength - 1));
    return text.substring(0, splitsPair ? maxLength - 1 : maxLength) + "…";
  }
}
