package dev.termin.duedate.solver.totalwork;

import org.jspecify.annotations.Nullable;

/**
 * How orders of one duration, all with rates above 0, run back to back around their due date.
 *
 * @param sequence the best sequence
 * @param earlyCount how many of it end by the due date, the last of them exactly on it
 * @param alternative an equally good sequence with one more early order; the same array if the
 *     block may also stand anywhere between the two places
 * @param cost in durations
 * @param lowerBound likewise; the cost if that is proved
 * @param tiesAreKnown whether a missing alternative is proved not to exist
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and copies would cost time.
record Block(
    int[] sequence,
    int earlyCount,
    int @Nullable [] alternative,
    double cost,
    double lowerBound,
    boolean tiesAreKnown) {}
