package dev.termin.files.gantt;

import dev.termin.files.UserText;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Draws what lies in a lane, to the right of its label. */
final class LanePainter {
  /** A narrower bar would be all outline. */
  private static final int OUTLINED_FROM = 3;

  private static final int MAX_DETAILS = 600;

  private final Svg svg;
  private final Symbols symbols;
  private final Scale scale;

  LanePainter(Svg svg, Scale scale) {
    this.svg = svg;
    this.symbols = new Symbols(svg);
    this.scale = scale;
  }

  void draw(Lane lane, double top, double height) {
    shade(lane.breaks(), top, height, 1);
    // Later bars cover earlier ones, and outlines and milestones must stay whole.
    lane.bars().stream()
        .sorted(
            Comparator.comparing((Bar bar) -> bar.start() == bar.end())
                .thenComparing(Bar::critical))
        .forEach(bar -> draw(bar, lane.breaks(), top, height));
    if (lane.markedTimes().findAny().isPresent()) {
      svg.tag("g").with("pointer-events", "none").body();
      lane.targets().forEach(target -> draw(target, top + 1, height - 2));
      lane.deadlines().stream()
          .filter(scale::shows)
          .forEach(time -> symbols.deadline(scale.x(time), top, height));
      svg.close("g");
    }
  }

  void draw(Chart.Load load, double top, double height) {
    double bottom = top + height - 2;
    double perUnit = load.capacity() > 0 ? (height - 10) / load.capacity() : 0;
    double ceiling = bottom - load.capacity() * perUnit;
    StringBuilder usage = new StringBuilder();
    for (Chart.Level level : load.usage()) {
      double rise = level.amount() * perUnit;
      usage.append(box(level.start(), level.end(), bottom - rise, rise));
    }
    if (load.isStock()) {
      svg.tag("g").with("class", "stock").with("data-material", load.label()).body();
      svg.title(load.label() + "\nAt most " + TimeUnits.number(load.capacity()) + " in stock");
      symbols.stock(usage);
      svg.close("g");
      return;
    }
    StringBuilder away = new StringBuilder();
    StringBuilder capacity = new StringBuilder(Svg.step('M', scale.left(), ceiling));
    for (Chart.Level level : load.downtime()) {
      if (level.start() < scale.extent().end()) {
        away.append(box(level.start(), level.end(), ceiling, level.amount() * perUnit));
        capacity
            .append(Svg.step('H', scale.x(level.start())))
            .append(Svg.step('v', level.amount() * perUnit))
            .append(Svg.step('H', scale.x(level.end())))
            .append(Svg.step('V', ceiling));
      }
    }
    svg.tag("g").with("class", "load").with("data-resource", load.label()).body();
    double peak = load.usage().stream().mapToDouble(Chart.Level::amount).max().orElse(0);
    svg.title(
        load.label()
            + "\nAt most "
            + TimeUnits.number(peak)
            + " of "
            + TimeUnits.number(load.capacity())
            + " in use");
    if (!away.isEmpty()) {
      symbols.nonWorking(away, 1);
    }
    symbols.usage(usage);
    symbols.capacity(capacity + Svg.step('H', scale.right()));
    svg.close("g");
  }

  /** Breaks too short to see are left out. */
  void shade(List<Interval> breaks, double top, double height, double opacity) {
    StringBuilder outline = new StringBuilder();
    for (Interval pause : breaks) {
      if (scale.x(pause.end()) - scale.x(pause.start()) >= 1) {
        outline.append(box(pause.start(), pause.end(), top, height));
      }
    }
    if (!outline.isEmpty()) {
      symbols.nonWorking(outline, opacity);
    }
  }

  private void draw(Bar bar, List<Interval> breaks, double laneTop, double laneHeight) {
    Bar.Subject subject = bar.subject();
    svg.tag("g").with("class", classesOf(bar));
    if (subject != null) {
      svg.with("data-order", subject.order())
          .with("data-operation", subject.operation())
          .with("data-task", subject.task());
    }
    svg.body();
    svg.title(UserText.shortened(bar.details().get(), MAX_DETAILS));
    double height = Math.round(laneHeight * 0.64);
    double top = laneTop + (laneHeight - height) / 2;
    if (bar.setupStart() < bar.start()) {
      symbols.setup(setupOf(bar, breaks, top + 2, height - 4));
    }
    if (bar.start() == bar.end()) {
      symbols.milestone(scale.x(bar.start()), top + height / 2, bar.tone(), bar.critical());
    } else {
      drawPieces(bar, top, height);
    }
    svg.close("g");
  }

  private void drawPieces(Bar bar, double top, double height) {
    List<Interval> pieces = Interval.joined(bar.pieces(), scale.timePerPixel());
    if (pieces.size() > 1) {
      symbols.pause(scale.x(bar.start()), scale.x(bar.end()), top + height / 2);
    }
    StringBuilder outline = new StringBuilder();
    pieces.forEach(piece -> outline.append(box(piece.start(), piece.end(), top, height)));
    Interval longest = Collections.max(pieces, Comparator.comparingDouble(Interval::length));
    double room = longest.length() / scale.timePerPixel();
    symbols.work(outline, bar.tone(), bar.critical(), room >= OUTLINED_FROM);
    Bar.Subject subject = bar.subject();
    if (subject != null && height >= Svg.FONT_SIZE) {
      subject.labels().stream()
          .filter(label -> Svg.widthOf(label) + 4 <= room)
          .findFirst()
          .ifPresent(
              label ->
                  write(label, scale.x(longest.start()) + room / 2, top + height / 2, bar.tone()));
    }
  }

  /** On a texture, words get a plain ground. */
  private void write(String label, double x, double middle, Tone tone) {
    if (!tone.texture.isEmpty()) {
      double width = Svg.widthOf(label);
      svg.rect(x - width / 2, middle - 5.5, width, 11)
          .with("fill", "#FFFFFF")
          .with("fill-opacity", 0.8)
          .with("rx", 2)
          .end();
    }
    svg.label(x, middle).with("text-anchor", "middle").with("fill", "#000000").text(label);
  }

  /** A setup stops over breaks, as work does. */
  private String setupOf(Bar bar, List<Interval> breaks, double top, double height) {
    StringBuilder outline = new StringBuilder();
    double from = bar.setupStart();
    int found =
        Collections.binarySearch(
            breaks, new Interval(from, from), Comparator.comparingDouble(Interval::start));
    for (int next = found < 0 ? -found - 1 : found;
        next < breaks.size() && breaks.get(next).start() < bar.start();
        next++) {
      outline.append(box(from, breaks.get(next).start(), top, height));
      from = breaks.get(next).end();
    }
    return from < bar.start() ? outline + box(from, bar.start(), top, height) : outline.toString();
  }

  private void draw(Lane.Target target, double top, double height) {
    double due = scale.x(target.due());
    double reached = scale.x(target.reached());
    if (target.reached() > target.due()) {
      symbols.lateBy(due, reached, top + height - 1);
    } else if (target.reached() < target.dueFrom()) {
      symbols.earlyBy(reached, scale.x(target.dueFrom()), top + height / 2);
    }
    if (scale.x(target.dueFrom()) < due) {
      symbols.window(scale.x(target.dueFrom()), due, top);
    }
    if (scale.shows(target.due())) {
      symbols.due(due, top, height);
    }
  }

  /** Wide enough to be seen, however short. */
  private String box(double start, double end, double top, double height) {
    double left = Math.round(scale.x(start) * 10) / 10.0;
    return Svg.box(left, top, Math.max(0.6, scale.x(end) - left), height);
  }

  private static String classesOf(Bar bar) {
    return (bar.subject() == null ? "summary" : "bar")
        + (bar.tone().texture.isEmpty() ? "" : " " + bar.tone().name().toLowerCase(Locale.ROOT))
        + (bar.critical() ? " critical" : "");
  }
}
