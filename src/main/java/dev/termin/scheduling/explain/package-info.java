/** Says why: the constraints that cannot all hold, and the work that sets the objective. */
@NullMarked
package dev.termin.scheduling.explain;

import org.jspecify.annotations.NullMarked;
