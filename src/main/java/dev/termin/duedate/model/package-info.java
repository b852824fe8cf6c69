/** Due date assignment on one machine: the five problems, their plans and the checker. */
@NullMarked
package dev.termin.duedate.model;

import org.jspecify.annotations.NullMarked;
