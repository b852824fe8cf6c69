package dev.termin.run;

/** What every problem's request has. */
public interface SolveRequest {}
