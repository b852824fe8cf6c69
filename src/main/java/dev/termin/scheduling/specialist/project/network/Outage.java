package dev.termin.scheduling.specialist.project.network;

/** So much of a resource is away from one moment until another. */
public record Outage(int resource, long from, long to, long amount) {}
