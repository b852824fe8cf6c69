/** The form in which all project algorithms read a project. */
@NullMarked
package dev.termin.project.solver.network;

import org.jspecify.annotations.NullMarked;
