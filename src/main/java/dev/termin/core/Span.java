package dev.termin.core;

/** The ticks from {@code start} up to, but not including, {@code end}. */
public record Span(long start, long end) {}
