package dev.termin.jobshop.model;

/** The moment of an operation that its target is about. */
public enum DueOn {
  START,
  END
}
