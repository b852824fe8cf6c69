/** Solves that are stored, and so outlive the replica that runs them. */
@NullMarked
package dev.termin.run.jobs;

import org.jspecify.annotations.NullMarked;
