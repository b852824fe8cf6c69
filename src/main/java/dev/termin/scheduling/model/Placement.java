package dev.termin.scheduling.model;

/** Where work goes that has room to spare: the last of the ties. */
public enum Placement {
  /** As soon as it can. */
  EARLY,
  /** As late as it can without passing a due date, or the makespan where there is none. */
  LATE
}
