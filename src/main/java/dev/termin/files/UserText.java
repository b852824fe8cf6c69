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

  /**
   * With U+FFFD for each character that XML cannot hold, and for other controls but white space.
   */
  public static String printable(String text) {
    if (text.codePoints().allMatch(UserText::isPrintable)) {
      return text;
    }
    int[] letters =
        text.codePoints().map(letter -> isPrintable(letter) ? letter : 0xFFFD).toArray();
    return new String(letters, 0, letters.length);
  }

  private static boolean isPrintable(int letter) {
    return Character.isISOControl(letter)
        ? letter == '\t' || letter == '\n' || letter == '\r'
        : Character.getType(letter) != Character.SURROGATE && letter != 0xFFFE && letter != 0xFFFF;
  }
}
