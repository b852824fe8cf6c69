package dev.termin.files.gantt;

import java.util.List;
import java.util.Locale;

/**
 * How a bar is filled. The colours are Okabe and Ito's, and each that has a meaning also has its
 * own texture.
 */
public enum Tone {
  WORK("Work", "#56B4E9", ""),
  EARLY("Early", "#F0E442", "M-2 -2L10 10M-2 6L2 10M6 -2L10 2"),
  LATE("Late", "#D55E00", "M-2 10L10 -2M-2 2L2 -2M6 10L10 6"),
  MOVED("Moved", "#009E73", "M4 0V8"),
  ENQUIRY("Enquiry", "#CC79A7", "M1 2h2M5 6h2"),
  // These only tell neighbours apart, where no other tone is in use.
  SECOND("", "#E69F00", ""),
  THIRD("", "#009E73", ""),
  FOURTH("", "#F0E442", ""),
  FIFTH("", "#CC79A7", ""),
  SIXTH("", "#BBBBBB", "");

  private static final List<Tone> SERIES = List.of(WORK, SECOND, THIRD, FOURTH, FIFTH, SIXTH);

  final String meaning;
  final String colour;

  /** A path on a tile of 8 by 8 pixels, or empty. */
  final String texture;

  Tone(String meaning, String colour, String texture) {
    this.meaning = meaning;
    this.colour = colour;
    this.texture = texture;
  }

  /** One of a few plain colours, in turn. */
  public static Tone ofSeries(int index) {
    return SERIES.get(index % SERIES.size());
  }

  public static Tone ofDeviation(double earliness, double tardiness) {
    if (tardiness > 0) {
      return LATE;
    }
    return earliness > 0 ? EARLY : WORK;
  }

  String patternId() {
    return "termin-" + name().toLowerCase(Locale.ROOT);
  }

  String fill() {
    return texture.isEmpty() ? colour : "url(#" + patternId() + ") " + colour;
  }
}
