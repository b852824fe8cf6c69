package dev.termin.scheduling.specialist.project.population;

/** What is free over time, from 0 on, of the resources in one word of {@link PackedDemands}. */
sealed interface Profile permits SlotProfile, EventProfile {
  /** Frees everything. */
  void clear();

  /** The first start, no sooner than the given one, at which the demand fits for so long. */
  long firstFit(long from, long duration, long demand);

  /** Takes a demand that fits. */
  void book(long start, long duration, long demand);

  /** Takes a demand at its {@link #firstFit}, and returns that. */
  long bookFirstFit(long from, long duration, long demand);

  /** The first moment from which the demand fits for ever. */
  long freeFrom(long demand);

  /** The moment so many steps of the profile before the given one, or 0. */
  long stepsBefore(long moment, int steps);
}
