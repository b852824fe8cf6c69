package dev.termin.scheduling.model;

import dev.termin.core.Cost;

/**
 * When a task should start or end, and what missing that costs. The costs take the caller's time
 * unit, not ticks.
 *
 * @param dueFrom the first moment that is not early (the paper's a)
 * @param due the last moment that is not late (b)
 * @param earliness the cost of being early (g)
 * @param tardiness the cost of being late (f)
 * @param baseCost the penalty inside the window (h⁰), at least 0
 */
public record Target(
    long dueFrom, long due, DueOn dueOn, Cost earliness, Cost tardiness, double baseCost) {}
