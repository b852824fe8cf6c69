package dev.termin.core;

import java.util.List;

/** The ticks from {@code start} up to, but not including, {@code end}. */
public record Span(long start, long end) {
  /** The spans from tick 0 on, sorted, and joined where they touch. */
  public static List<Span> merged(List<Span> spans) {
    return SpanTable.merged(spans, WorkingTime.NEVER);
  }
}
