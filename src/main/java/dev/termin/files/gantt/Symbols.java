package dev.termin.files.gantt;

/** How each thing looks, for the chart and its legend alike. */
final class Symbols {
  private static final String SETUP = "termin-setup";
  private static final String BREAK = "termin-break";
  private static final String LATE_LINE = "#B34700";
  private static final String DEEP_BLUE = "#0072B2";

  private final Svg svg;

  Symbols(Svg svg) {
    this.svg = svg;
  }

  void definePatterns() {
    svg.tag("defs").body();
    for (Tone tone : Tone.values()) {
      if (!tone.texture.isEmpty()) {
        String thread = tone == Tone.EARLY ? "#B8AC14" : "#FFFFFF";
        pattern(tone.patternId(), tone.colour, tone.texture, thread);
      }
    }
    pattern(SETUP, "#57606A", "M0 2H8M0 6H8", "#FFFFFF");
    pattern(BREAK, "#E9ECEF", Tone.LATE.texture, "#C4CAD1");
    svg.close("defs");
  }

  void work(CharSequence outline, Tone tone, boolean critical, boolean roomy) {
    svg.path(outline).with("fill", tone.fill());
    if (critical) {
      svg.with("stroke", "#000000").with("stroke-width", roomy ? 2.2 : 1.4);
    } else if (roomy) {
      svg.with("stroke", Svg.INK).with("stroke-width", 0.5);
    }
    svg.end();
  }

  void setup(CharSequence outline) {
    svg.path(outline).with("class", "setup").with("fill", "url(#" + SETUP + ") #57606A").end();
  }

  void nonWorking(CharSequence outline, double opacity) {
    svg.path(outline)
        .with("class", "non-working")
        .with("fill", "url(#" + BREAK + ") #E9ECEF")
        .with("fill-opacity", opacity)
        .with("pointer-events", "none")
        .end();
  }

  /** Ties the pieces of interrupted work together. */
  void pause(double from, double to, double y) {
    svg.line(across(from, to, y), Svg.FAINT_INK, 1).end();
  }

  void milestone(double x, double y, Tone tone, boolean critical) {
    String diamond = Svg.step('M', x, y - 6) + "l6 6l-6 6l-6 -6z";
    work(diamond, tone, critical, true);
  }

  /** A pin that hangs from the top of a lane. */
  void due(double x, double top, double height) {
    svg.path(Svg.step('M', x - 4, top) + "h8l-4 6z" + Svg.step('M', x, top) + Svg.step('v', height))
        .with("class", "due")
        .with("fill", Svg.INK)
        .with("stroke", Svg.INK)
        .end();
  }

  /** The bracket from the first time that is not early to the due date. */
  void window(double from, double to, double top) {
    svg.line(Svg.step('M', from, top + 6) + "v-5" + Svg.step('H', to), Svg.INK, 1.5).end();
  }

  void lateBy(double from, double to, double y) {
    svg.line(across(from, to, y), LATE_LINE, 2.5).with("class", "tardiness").end();
  }

  void earlyBy(double from, double to, double y) {
    svg.line(across(from, to, y), Svg.FAINT_INK, 1.5)
        .with("class", "earliness")
        .with("stroke-dasharray", "2 3")
        .end();
  }

  void deadline(double x, double top, double height) {
    String bracket = Svg.step('M', x - 4, top + 1) + "h4" + Svg.step('v', height - 2) + "h-4";
    svg.line(bracket, Svg.INK, 2).with("class", "deadline").end();
  }

  void moment(double x, double top, double bottom) {
    svg.line(Svg.step('M', x, top) + Svg.step('V', bottom), DEEP_BLUE, 1.5)
        .with("class", "moment")
        .with("stroke-dasharray", "6 3")
        .end();
  }

  void stock(CharSequence outline) {
    svg.path(outline).with("class", "level").with("fill", Tone.SECOND.colour).end();
  }

  void usage(CharSequence outline) {
    svg.path(outline).with("class", "usage").with("fill", DEEP_BLUE).end();
  }

  void capacity(CharSequence outline) {
    svg.line(outline, Svg.INK, 1.2).with("class", "capacity").with("stroke-dasharray", "8 3").end();
  }

  static String across(double from, double to, double y) {
    return Svg.step('M', from, y) + Svg.step('H', to);
  }

  private void pattern(String id, String colour, String texture, String thread) {
    svg.tag("pattern")
        .with("id", id)
        .with("width", 8)
        .with("height", 8)
        .with("patternUnits", "userSpaceOnUse")
        .body();
    svg.rect(0, 0, 8, 8).with("fill", colour).end();
    svg.line(texture, thread, 1.5).with("stroke-opacity", 0.6).end();
    svg.close("pattern");
  }
}
