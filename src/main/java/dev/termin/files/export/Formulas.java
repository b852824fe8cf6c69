package dev.termin.files.export;

import java.util.regex.Pattern;

/** Keeps text from being run by a spreadsheet. */
final class Formulas {
  /**
   * Where a formula could begin. That includes the places after a separator: a spreadsheet that
   * expects another separator than the file's splits the text there, quoted or not.
   */
  private static final Pattern START =
      Pattern.compile("^(?=[\\t\\r\\n])|(?:^|(?<=[,;\\t\\r\\n]))(?=[ \"]*+[-=+@＝＋－＠])");

  private Formulas() {}

  static boolean couldRun(String text) {
    return START.matcher(text).find();
  }

  /** With an apostrophe wherever a formula could begin. */
  static String defused(String text) {
    return START.matcher(text).replaceAll("'");
  }
}
