/**
 * Smutnicki's job shop, and the fast search for it: one machine for each operation, no breaks and
 * no setups.
 */
@NullMarked
package dev.termin.jobshop.solver.textbook;

import org.jspecify.annotations.NullMarked;
