/**
 * The classic job shop under a minimax objective: Smutnicki's branch and bound, and the N7 tabu
 * search.
 */
@NullMarked
package dev.termin.scheduling.specialist.jobshop;

import org.jspecify.annotations.NullMarked;
