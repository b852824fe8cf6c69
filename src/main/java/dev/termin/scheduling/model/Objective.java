package dev.termin.scheduling.model;

/** What a schedule minimises. */
public enum Objective {
  /** The largest penalty of any task; 0 if none has a target. */
  MAX_PENALTY,
  /** The sum of all penalties. */
  TOTAL_PENALTY,
  /** The sum of all penalties, and of the costs of modes, setups, flow time and moves. */
  TOTAL_COST,
  /** The end of the last task. */
  MAKESPAN,
  /** The most by which a task passes its due date; below 0 if all are early. Needs a target. */
  MAX_LATENESS
}
