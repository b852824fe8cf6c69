package dev.termin.files.gantt;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Explains the symbols that a chart uses, and no others. */
final class Legend {
  private static final int LINE = 20;
  private static final int SAMPLE = 22;

  private final Svg svg;
  private final Symbols symbols;
  private final double left;
  private final double right;
  private double x;
  private double y;

  /** Draws a symbol from a left edge, around a height. */
  private interface Sample {
    void draw(double left, double middle);
  }

  Legend(Svg svg, double left, double right, double top) {
    this.svg = svg;
    this.symbols = new Symbols(svg);
    this.left = left;
    this.right = right;
    x = left;
    y = top + LINE / 2.0;
  }

  /** Returns where the legend ends. */
  double draw(Chart chart) {
    svg.tag("g").with("class", "legend").body();
    explainBars(chart);
    explainMarks(chart);
    if (!chart.loads(true).isEmpty()) {
      add("In stock", (at, middle) -> symbols.stock(swatch(at, middle)));
    }
    if (!chart.loads(false).isEmpty()) {
      add("In use", (at, middle) -> symbols.usage(swatch(at, middle)));
      add("Capacity", (at, middle) -> symbols.capacity(Symbols.across(at, at + SAMPLE, middle)));
    }
    if (!chart.breaks().isEmpty()
        || chart.lanes().anyMatch(lane -> !lane.breaks().isEmpty())
        || chart.loads().stream().anyMatch(load -> !load.downtime().isEmpty())) {
      add("Non-working time", (at, middle) -> symbols.nonWorking(swatch(at, middle), 1));
    }
    svg.close("g");
    return y + LINE / 2.0;
  }

  private void explainBars(Chart chart) {
    Set<Tone> tones = EnumSet.noneOf(Tone.class);
    chart.bars().forEach(bar -> tones.add(bar.tone()));
    if (tones.contains(Tone.SECOND)) {
      add("Work, coloured by order", this::series);
    } else {
      for (Tone tone : tones) {
        add(tone.meaning, (at, middle) -> symbols.work(swatch(at, middle), tone, false, true));
      }
    }
    if (chart.bars().anyMatch(Bar::critical)) {
      add("Critical path", (at, middle) -> symbols.work(swatch(at, middle), Tone.WORK, true, true));
    }
    if (chart.bars().anyMatch(bar -> bar.start() == bar.end())) {
      add("Milestone", (at, middle) -> symbols.milestone(at + 14, middle, Tone.WORK, false));
    }
    if (chart.bars().anyMatch(bar -> bar.setupStart() < bar.start())) {
      add("Setup", (at, middle) -> symbols.setup(swatch(at, middle)));
    }
  }

  private void explainMarks(Chart chart) {
    List<Lane.Target> targets = chart.lanes().flatMap(lane -> lane.targets().stream()).toList();
    if (!targets.isEmpty()) {
      add("Due", (at, middle) -> symbols.due(at + 16, middle - 7, 14));
    }
    if (targets.stream().anyMatch(target -> target.dueFrom() < target.due())) {
      add("Due window", (at, middle) -> symbols.window(at, at + SAMPLE, middle - 4));
    }
    if (targets.stream().anyMatch(target -> target.reached() < target.dueFrom())) {
      add("Earliness", (at, middle) -> symbols.earlyBy(at, at + SAMPLE, middle));
    }
    if (targets.stream().anyMatch(target -> target.reached() > target.due())) {
      add("Tardiness", (at, middle) -> symbols.lateBy(at, at + SAMPLE, middle));
    }
    if (chart.lanes().anyMatch(lane -> !lane.deadlines().isEmpty())) {
      add("Deadline", (at, middle) -> symbols.deadline(at + 18, middle - 7, 14));
    }
  }

  private void series(double at, double middle) {
    for (int i = 0; i < 3; i++) {
      symbols.work(Svg.box(at + i * 7, middle - 6, 7, 12), Tone.ofSeries(i), false, true);
    }
  }

  private void add(String meaning, Sample sample) {
    double width = SAMPLE + 6 + Svg.widthOf(meaning);
    if (x > left && x + width > right) {
      x = left;
      y += LINE;
    }
    sample.draw(x, y);
    svg.label(x + SAMPLE + 6, y).text(meaning);
    x += width + 14;
  }

  private static String swatch(double at, double middle) {
    return Svg.box(at, middle - 6, SAMPLE, 12);
  }
}
