package dev.termin.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class WorkingTimeTest {
  private static final int TICKS = 200;

  @Property(tries = 200, seed = "1")
  void agreesWithCountingTickByTick(@ForAll long seed, @ForAll boolean always) {
    Random random = new Random(seed);
    List<Span> shifts = always ? List.of(new Span(0, 2 * TICKS)) : spans(random, 20);
    List<Span> breaks = spans(random, 6);
    WorkingTime calendar =
        always
            ? WorkingTime.ALWAYS
            : new WorkingTime(
                until -> shifts.stream().filter(span -> span.start() < until).toList(),
                3,
                2 * TICKS);
    WorkingTime time = calendar.without(breaks);

    long work = 0;
    for (long tick = 0; tick < TICKS; tick++) {
      boolean working = covers(shifts, tick) && !covers(breaks, tick);
      if (working) {
        assertThat(time.resumesAfter(work)).isEqualTo(tick);
        assertThat(time.completes(work + 1)).isEqualTo(tick + 1);
        assertThat(time.endOfSpan(tick, 1) == tick + 1)
            .isEqualTo(!covers(shifts, tick + 1) || covers(breaks, tick + 1));
      }
      assertThat(time.workBefore(tick)).isEqualTo(work);
      assertThat(time.nextWorking(tick) == tick).isEqualTo(working);
      assertThat(covers(time.spans(0, TICKS), tick)).isEqualTo(working);
      work += working ? 1 : 0;
    }
  }

  @Example
  void workThatTheCalendarNeverGetsToEndsNever() {
    WorkingTime time =
        new WorkingTime(until -> List.of(new Span(0, 4), new Span(4, 7), new Span(50, 53)), 1, 100);

    assertThat(time.completes(10)).isEqualTo(53);
    assertThat(time.completes(11)).isGreaterThanOrEqualTo(WorkingTime.NEVER);
    assertThat(time.hasSpanOf(7)).isTrue();
    assertThat(time.hasSpanOf(8)).isFalse();
  }

  private static List<Span> spans(Random random, int most) {
    return random
        .longs(random.nextInt(most), -5, TICKS)
        .mapToObj(start -> new Span(start, start + random.nextInt(12)))
        .toList();
  }

  private static boolean covers(List<Span> spans, long tick) {
    return spans.stream().anyMatch(span -> span.start() <= tick && tick < span.end());
  }
}
