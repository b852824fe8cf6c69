/** Words, figures and exports that shops and projects share. */
@NullMarked
package dev.termin.planning.result;

import org.jspecify.annotations.NullMarked;
