/** The routes of jobs. */
@NullMarked
package dev.termin.web.jobs;

import org.jspecify.annotations.NullMarked;
