package dev.termin.files.gantt;

import dev.termin.files.UserText;
import java.util.List;
import java.util.function.Consumer;

/** Stacks a chart's axes, lanes and loads from the top down, with their labels on the left. */
final class Plot {
  private static final int MARGIN = GanttDrawing.MARGIN;
  private static final int AXIS_LINE = 16;
  private static final int LOAD_HEIGHT = 56;

  /** The axis is repeated after about a screen of lanes, as long as that takes few labels. */
  private static final int LANES_PER_AXIS = 40;

  private static final int MAX_TICK_LABELS = 4_000;

  private final Chart chart;
  private final int width;
  private final double labelWidth;
  private final Scale scale;
  private final Axis axis;
  private final Svg svg = new Svg();
  private final Svg labels = new Svg();
  private final LanePainter painter;
  private double y;

  Plot(Chart chart, Interval extent, int width) {
    this.chart = chart;
    this.width = width;
    double widest =
        chart.lanes().mapToDouble(lane -> Svg.widthOf(lane.label() + lane.note())).max().orElse(0);
    for (Chart.Load load : chart.loads()) {
      widest = Math.max(widest, Svg.widthOf(load.label() + noteOf(load)));
    }
    labelWidth = Math.ceil(Math.min(Math.min(280, width / 3.0), Math.max(80, widest) + 40));
    scale = new Scale(extent, labelWidth + 10, width - 2 * MARGIN);
    axis = Axis.of(scale, chart.units());
    painter = new LanePainter(svg, scale);
  }

  /** Returns where the plot ends. */
  double draw(Svg target, double top) {
    y = top;
    chart.moments().forEach(this::name);
    chart.panels().forEach(this::draw);
    if (!chart.loads(false).isEmpty()) {
      block("Resources", chart.loads(false), LOAD_HEIGHT, this::draw);
    }
    if (!chart.loads(true).isEmpty()) {
      block("Materials", chart.loads(true), LOAD_HEIGHT, this::draw);
    }
    target.add(svg);
    target.tag("g").with("class", "labels").body();
    target.rect(0, top, labelWidth, y - top).with("fill", "#FFFFFF").end();
    target.add(labels);
    target.close("g");
    return y;
  }

  private void name(Chart.Moment moment) {
    String words = moment.name() + ": " + chart.units().time(moment.time());
    double half = Svg.widthOf(words) * 0.58;
    double x = Math.max(scale.left() + half, Math.min(width - half, scale.x(moment.time())));
    svg.label(x, y + 8).with("text-anchor", "middle").with("font-weight", "bold").text(words);
    y += AXIS_LINE;
  }

  private void draw(Chart.Panel panel) {
    List<Lane> lanes = panel.lanes();
    int height = lanes.size() <= 25 ? 28 : 18;
    int perAxis = Math.max(LANES_PER_AXIS, lanes.size() * axis.ticks().size() / MAX_TICK_LABELS);
    int blocks = Math.max(1, Math.round((float) lanes.size() / perAxis));
    for (int block = 0; block < blocks; block++) {
      block(
          panel.title(),
          lanes.subList(block * lanes.size() / blocks, (block + 1) * lanes.size() / blocks),
          height,
          lane -> {
            label(lane.label(), lane.note(), height);
            painter.draw(lane, y, height);
          });
    }
  }

  private void draw(Chart.Load load) {
    label(load.label(), noteOf(load), LOAD_HEIGHT);
    painter.draw(load, y, LOAD_HEIGHT);
    // A span of usage may run across breaks, in which nothing is used.
    painter.shade(chart.breaks(), y, LOAD_HEIGHT, 0.7);
  }

  /** An axis with rows of one height below it. */
  private <T> void block(String title, List<T> rows, int height, Consumer<T> drawRow) {
    drawAxis();
    labels.label(MARGIN, y - 9).with("font-weight", "bold").text(title);
    double top = y;
    double total = (double) rows.size() * height;
    painter.shade(chart.breaks(), top, total, 1);
    StringBuilder grid = new StringBuilder();
    for (Axis.Tick tick : axis.ticks()) {
      grid.append(Svg.step('M', scale.x(tick.time()), top - 3)).append(Svg.step('v', total + 3));
    }
    for (int row = 0; row <= rows.size(); row++) {
      grid.append(Svg.step('M', labelWidth, top + row * height))
          .append(Svg.step('H', scale.right()));
    }
    svg.line(grid, Svg.RULE, 0.8).end();
    for (T row : rows) {
      drawRow.accept(row);
      y += height;
    }
    for (Chart.Moment moment : chart.moments()) {
      if (scale.shows(moment.time())) {
        new Symbols(svg).moment(scale.x(moment.time()), top, y);
      }
    }
    y += MARGIN;
  }

  private void drawAxis() {
    svg.tag("g").with("class", "axis").with("fill", Svg.FAINT_INK).body();
    List<Axis.Tick> periods = axis.periods();
    for (int i = 0; i < periods.size(); i++) {
      double from = scale.x(periods.get(i).time());
      double to = i + 1 < periods.size() ? scale.x(periods.get(i + 1).time()) : width;
      String name = periods.get(i).label();
      if (Svg.widthOf(name) + 8 > to - from) {
        name = name.replaceFirst(" \\d{4}$", "");
      }
      if (Svg.widthOf(name) + 8 <= to - from) {
        svg.line(Svg.step('M', from, y + 1) + "v14", Svg.FAINT_INK, 1).end();
        svg.label(from + 4, y + 8).with("fill", Svg.INK).text(name);
      }
    }
    y += periods.isEmpty() ? 0 : AXIS_LINE;
    for (Axis.Tick tick : axis.ticks()) {
      double half = Svg.widthOf(tick.label()) / 2;
      double x = scale.x(tick.time()) + (axis.namesSpans() ? half + 2 : 0);
      if (x + half <= width) {
        svg.label(Math.max(labelWidth + half, x), y + 8)
            .with("text-anchor", "middle")
            .text(tick.label());
      }
    }
    y += AXIS_LINE + 2;
    svg.close("g");
  }

  private void label(String label, String note, int height) {
    double middle = y + height / 2.0;
    double room = labelWidth - MARGIN - 4;
    boolean noted = !note.isEmpty() && Svg.widthOf(note) < room * 0.7;
    String fitted = Svg.fitted(label, noted ? room - Svg.widthOf(note) - 8 : room);
    labels.tag("g").body();
    if (!fitted.equals(label)) {
      labels.title(UserText.shortened(label, 200));
    }
    labels.label(MARGIN, middle).text(fitted);
    if (noted) {
      labels
          .label(labelWidth - 4, middle)
          .with("text-anchor", "end")
          .with("fill", Svg.FAINT_INK)
          .text(note);
    }
    labels.close("g");
  }

  private static String noteOf(Chart.Load load) {
    return "max " + TimeUnits.number(load.capacity());
  }
}
