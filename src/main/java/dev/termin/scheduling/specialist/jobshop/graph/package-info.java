/**
 * The disjunctive graph of a classic job shop, its penalties, and the best times of fixed
 * sequences.
 */
@NullMarked
package dev.termin.scheduling.specialist.jobshop.graph;

import org.jspecify.annotations.NullMarked;
