package dev.termin.jobshop.model;

/** A machine that can do an operation, and the working time that it takes there. */
public record Alternative(int machine, long duration) {}
