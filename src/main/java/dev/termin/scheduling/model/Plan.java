package dev.termin.scheduling.model;

/**
 * Where a task stands in today's plan.
 *
 * @param mode the index of the planned one
 * @param pinned it must stay so; otherwise it stays unless a move pays
 */
public record Plan(long start, int mode, boolean pinned) {}
