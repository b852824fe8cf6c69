/** What the job shop's searches share. */
@NullMarked
package dev.termin.jobshop.solver.common;

import org.jspecify.annotations.NullMarked;
