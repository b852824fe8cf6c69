package dev.termin.jobshop.model;

import java.util.List;

/**
 * Works on one operation at a time.
 *
 * @param sequence the fixed sequence of all its operations that take time, or empty if it is free
 */
public record Machine(String id, List<Integer> sequence) {
  public Machine {
    sequence = List.copyOf(sequence);
  }
}
