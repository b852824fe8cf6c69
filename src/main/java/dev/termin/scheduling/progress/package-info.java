/** Turns a model in which work has begun or is frozen into one that every engine can take. */
@NullMarked
package dev.termin.scheduling.progress;

import org.jspecify.annotations.NullMarked;
