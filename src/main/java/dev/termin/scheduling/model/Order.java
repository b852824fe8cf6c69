package dev.termin.scheduling.model;

/**
 * Tasks that belong together. Their route is a matter of {@link Link}s.
 *
 * @param first the index of its first task
 * @param last the index of its last task
 */
public record Order(String id, int first, int last, Limits limits) {}
