package dev.termin.jobshop.model;

/**
 * A route of operations that run one after the other.
 *
 * @param first the index of its first operation
 * @param last the index of its last operation
 */
public record Order(String id, int first, int last, Limits limits) {}
