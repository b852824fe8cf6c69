/** Decodes the files that people upload. Knows no problem. */
@NullMarked
package dev.termin.files;

import org.jspecify.annotations.NullMarked;
