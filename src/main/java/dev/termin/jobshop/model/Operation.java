package dev.termin.jobshop.model;

import org.jspecify.annotations.Nullable;

/**
 * One step of an order. With a duration of 0 it needs no time on its machine.
 *
 * @param target its own, or its order's if it is the last
 */
public record Operation(
    String id, int order, int machine, long duration, Limits limits, @Nullable Target target) {}
