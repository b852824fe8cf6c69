package dev.termin.scheduling.specialist.project.population;

/** One thread's part in a search whose state the threads share. */
interface Improver {
  /** Does a short piece of work, and returns how many schedules it tried. */
  int step();

  /** Takes in a schedule that was found elsewhere. */
  void adopt(Candidate schedule);
}
