/** The form in which all project algorithms read a project. */
@NullMarked
package dev.termin.scheduling.specialist.project.network;

import org.jspecify.annotations.NullMarked;
