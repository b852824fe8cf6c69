package dev.termin.scheduling.model;

/** The moment of a task that its target is about. */
public enum DueOn {
  START,
  END
}
