/** The branch and bound that takes any model and any criterion. */
@NullMarked
package dev.termin.scheduling.exact.tree;

import org.jspecify.annotations.NullMarked;
