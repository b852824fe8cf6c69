package dev.termin.quote.model;

/** What may be done to today's plan for the sake of an enquiry. */
public enum QuoteMode {
  /** Nothing moves. */
  KEEP_PLAN,
  /** What is not pinned may move, but no order ends after the later of its due and planned end. */
  RESEQUENCE
}
