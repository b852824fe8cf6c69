package dev.termin.run;

import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.TokenStreamContext;
import tools.jackson.databind.json.JsonMapper;

/**
 * Finds what makes a model larger than its request: machines with many units, and combined
 * calendars.
 */
final class Multipliers {
  private Multipliers() {}

  /** How often an ASCII word occurs in JSON of any encoding. */
  static long count(byte[] json, String word) {
    long found = 0;
    int matched = 0;
    for (byte next : json) {
      // UTF-16 pads with zeros.
      if (next != 0) {
        matched = next == word.charAt(matched) ? matched + 1 : next == word.charAt(0) ? 1 : 0;
        found += matched / word.length();
        matched %= word.length();
      }
    }
    return found;
  }

  /** The largest capacity of any machine, as far as the JSON can be read; at least 1. */
  static long mostUnits(byte[] json) {
    long most = 1;
    if (count(json, "capacity") == 0) {
      return most;
    }
    try (JsonParser parser = JsonMapper.shared().createParser(json)) {
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        if (token.isNumeric()
            && "capacity".equals(parser.currentName())
            && isInMachines(parser.streamReadContext())) {
          most = Math.max(most, (long) Math.min(parser.getDoubleValue(), Integer.MAX_VALUE));
        }
      }
    } catch (JacksonException unreadable) {
      // The request will be refused before a model is built.
      return most;
    }
    return most;
  }

  private static boolean isInMachines(TokenStreamContext machine) {
    TokenStreamContext list = machine.getParent();
    return list != null
        && list.getParent() != null
        && "machines".equals(list.getParent().currentName());
  }
}
