package dev.termin.files.gantt;

import dev.termin.files.UserText;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.text.WordUtils;
import org.jspecify.annotations.Nullable;

/**
 * Draws a chart as SVG without scripts, style sheets or outside references, so that it also works
 * inline under a strict content security policy.
 */
public final class GanttDrawing {
  public static final int LEAST_WIDTH = 320;
  public static final int MAX_WIDTH = 100_000;

  static final int MARGIN = 12;

  private static final int USUAL_WIDTH = 1200;
  private static final int WIDEST_UNASKED = 4000;
  private static final int PIXELS_PER_BAR = 14;
  private static final int MAX_NOTES = 30;
  private static final int LONGEST_NOTE = 600;

  private final Svg svg = new Svg();
  private final Heading heading;
  private final int width;

  /** Words stay within the first screen of a wide chart. */
  private final int textWidth;

  private double y = MARGIN;

  private GanttDrawing(Heading heading, int width) {
    this.heading = heading;
    this.width = width;
    this.textWidth = Math.min(width, USUAL_WIDTH) - 2 * MARGIN;
    svg.label(MARGIN, y + 10)
        .with("font-size", 16)
        .with("font-weight", "bold")
        .text(heading.title());
    y += 24;
    paragraph(heading.standing(), Svg.INK);
    heading.notes().stream().limit(MAX_NOTES).forEach(note -> paragraph(note, Svg.INK));
    if (heading.notes().size() > MAX_NOTES) {
      paragraph("And " + (heading.notes().size() - MAX_NOTES) + " more.", Svg.INK);
    }
  }

  /** With no width given, a crowded chart gets a larger one. */
  public static String draw(Heading heading, Chart chart, @Nullable Integer width) {
    Condenser condenser = new Condenser(chart);
    Chart shown = condenser.condensed();
    GanttDrawing drawing = new GanttDrawing(heading, width == null ? widthFor(shown) : width);
    drawing.plot(shown, condenser.notes());
    return drawing.document();
  }

  /** Only the words, for a result that has no schedule. */
  public static String notice(Heading heading, @Nullable Integer width) {
    return new GanttDrawing(heading, width == null ? USUAL_WIDTH : width).document();
  }

  private static int widthFor(Chart chart) {
    int fullest = chart.lanes().mapToInt(lane -> lane.bars().size()).max().orElse(0);
    return Math.max(USUAL_WIDTH, Math.min(WIDEST_UNASKED, fullest * PIXELS_PER_BAR));
  }

  private void plot(Chart chart, List<String> omissions) {
    Interval extent = chart.extent();
    List<String> notes = new ArrayList<>(omissions);
    ZoneId zone = chart.units().zone();
    if (zone != null) {
      notes.add("Times are in " + (zone.getId().equals("Z") ? "UTC" : zone.getId()) + ".");
    }
    long beyond =
        chart.markedTimes().filter(time -> time < extent.start() || time > extent.end()).count();
    if (beyond > 0) {
      notes.add("Due dates and deadlines beyond the axis: " + beyond + ".");
    }
    if (!notes.isEmpty()) {
      paragraph(String.join(" ", notes), Svg.FAINT_INK);
    }
    y = new Legend(svg, MARGIN, MARGIN + textWidth, y + 4).draw(chart);
    y = new Plot(chart, extent, width).draw(svg, y + 8);
  }

  private void paragraph(String text, String colour) {
    String words = UserText.shortened(text, LONGEST_NOTE);
    int perLine = (int) (textWidth * words.length() / Math.max(1, Svg.widthOf(words) * 1.1));
    for (String line : WordUtils.wrap(words, perLine, "\n", true).lines().toList()) {
      svg.label(MARGIN, y + 8).with("font-size", 12).with("fill", colour).text(line);
      y += 18;
    }
  }

  private String document() {
    long height = Math.round(y + MARGIN);
    Svg document = new Svg();
    document
        .tag("svg")
        .with("xmlns", "http://www.w3.org/2000/svg")
        .with("viewBox", "0 0 " + width + " " + height)
        .with("width", width)
        .with("height", Long.toString(height))
        .with("role", "img")
        .with("aria-label", heading.title() + ". " + heading.standing())
        .with("font-family", "Helvetica, Arial, sans-serif")
        .with("font-size", Svg.FONT_SIZE)
        .with("fill", Svg.INK)
        .body();
    new Symbols(document).definePatterns();
    document.rect(0, 0, width, (double) height).with("fill", "#FFFFFF").end();
    document.add(svg);
    document.close("svg");
    return document.toString();
  }
}
