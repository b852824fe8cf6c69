package dev.termin.jobshop.model;

/**
 * Where an operation stands in today's plan.
 *
 * @param alternative the index of the planned one
 * @param pinned it must stay so; otherwise the plan is only where the search begins
 */
public record Plan(long start, int alternative, boolean pinned) {}
