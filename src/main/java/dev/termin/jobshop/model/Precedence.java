package dev.termin.jobshop.model;

/** Operation {@code after} starts at least {@code lag} after operation {@code before} ends. */
public record Precedence(int before, int after, long lag) {}
