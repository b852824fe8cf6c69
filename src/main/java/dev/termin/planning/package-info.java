/** What the requests and results of shops and projects have in common. */
@NullMarked
package dev.termin.planning;

import org.jspecify.annotations.NullMarked;
