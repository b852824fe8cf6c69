package dev.termin.files.gantt;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Bounds the size of a drawing, whatever the size of the schedule. */
final class Condenser {
  /** Up to here every bar is drawn. It leaves room for 5,000 orders with one operation each. */
  static final int MAX_BARS = 12_000;

  private static final int MAX_LANES = 6_000;
  private static final int FOLDED_LANES = 200;
  private static final int MAX_LOADS = 100;

  /** For each of breaks, merged work and usage. */
  private static final int MAX_SHAPES = 20_000;

  private final Chart chart;
  private final double span;
  private final List<String> notes = new ArrayList<>();

  Condenser(Chart chart) {
    this.chart = chart;
    this.span = chart.extent().length();
  }

  /** What {@link #condensed} left out. */
  List<String> notes() {
    return notes;
  }

  Chart condensed() {
    boolean merge = chart.bars().count() > MAX_BARS || chart.lanes().count() > 2 * MAX_LANES;
    if (merge) {
      notes.add(
          "The schedule is too large to draw each bar, so neighbours are merged. The CSV has them all.");
    }
    if (chart.loads().size() > MAX_LOADS) {
      notes.add("Only the first " + MAX_LOADS + " resources and materials are drawn.");
    }
    List<Chart.Load> loads = chart.loads().stream().limit(MAX_LOADS).toList();
    return new Chart(
        chart.units(),
        chart.panels().stream().map(panel -> merge ? merged(panel) : thinned(panel)).toList(),
        loads.stream().map(load -> coarse(load, MAX_SHAPES / loads.size())).toList(),
        longest(chart.breaks(), MAX_SHAPES / 10),
        chart.moments());
  }

  private static Chart.Panel thinned(Chart.Panel panel) {
    long withBreaks = panel.lanes().stream().filter(lane -> !lane.breaks().isEmpty()).count();
    int most = (int) (MAX_SHAPES / Math.max(1, withBreaks));
    return new Chart.Panel(
        panel.title(),
        panel.lanes().stream()
            .map(
                lane ->
                    new Lane(
                        lane.label(),
                        lane.note(),
                        lane.bars(),
                        lane.targets(),
                        lane.deadlines(),
                        longest(lane.breaks(), most)))
            .toList());
  }

  private Chart.Panel merged(Chart.Panel panel) {
    List<Lane> lanes = panel.lanes();
    int perFold = (lanes.size() + FOLDED_LANES - 1) / FOLDED_LANES;
    int shapes = MAX_SHAPES / Math.max(1, Math.min(lanes.size(), FOLDED_LANES));
    List<Lane> folded = new ArrayList<>();
    for (int first = 0; first < lanes.size(); first += perFold) {
      folded.add(fold(lanes.subList(first, Math.min(lanes.size(), first + perFold)), shapes));
    }
    return new Chart.Panel(panel.title(), folded);
  }

  /** One lane for several, with one bar for each tone. Late work lies on top of the rest. */
  private Lane fold(List<Lane> lanes, int shapes) {
    Map<Tone, List<Interval>> work = new TreeMap<>();
    for (Lane lane : lanes) {
      for (Bar bar : lane.bars()) {
        Tone tone = bar.tone().meaning.isEmpty() ? Tone.WORK : bar.tone();
        work.computeIfAbsent(tone, unseen -> new ArrayList<>()).addAll(bar.pieces());
      }
    }
    List<Bar> bars = new ArrayList<>();
    work.forEach(
        (tone, pieces) -> {
          pieces.sort(Comparator.comparingDouble(Interval::start));
          bars.add(Bar.summary(Interval.joined(pieces, span / shapes), tone, () -> tone.meaning));
        });
    Lane first = lanes.get(0);
    if (lanes.size() > 1) {
      String label = first.label() + " … " + lanes.get(lanes.size() - 1).label();
      return new Lane(label, "", bars, List.of(), List.of(), List.of());
    }
    return new Lane(
        first.label(),
        first.note(),
        bars,
        first.targets().stream().limit(shapes / 10).toList(),
        first.deadlines().stream().limit(shapes / 10).toList(),
        longest(first.breaks(), shapes));
  }

  private static List<Interval> longest(List<Interval> breaks, int most) {
    if (breaks.size() <= most) {
      return breaks;
    }
    // All of one length stay or go together: half of the nights would mislead.
    double tooShort =
        breaks.stream().mapToDouble(Interval::length).sorted().toArray()[breaks.size() - most - 1];
    return breaks.stream().filter(pause -> pause.length() > tooShort * 1.1).toList();
  }

  private Chart.Load coarse(Chart.Load load, int most) {
    return new Chart.Load(
        load.label(),
        load.capacity(),
        peaks(load.usage(), most),
        peaks(load.downtime(), most),
        load.isStock());
  }

  /** Joins short steps, and keeps the highest amount among them. */
  private List<Chart.Level> peaks(List<Chart.Level> levels, int most) {
    if (levels.size() <= most) {
      return levels;
    }
    List<Chart.Level> peaks = new ArrayList<>();
    Chart.Level open = levels.get(0);
    for (Chart.Level next : levels.subList(1, levels.size())) {
      if (next.end() - open.start() <= 2 * span / most) {
        open = new Chart.Level(open.start(), next.end(), Math.max(open.amount(), next.amount()));
      } else {
        peaks.add(open);
        open = next;
      }
    }
    peaks.add(open);
    return peaks;
  }
}
