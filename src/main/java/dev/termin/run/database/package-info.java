/** The SQL database behind jobs and callbacks, and the queues that db-scheduler keeps in it. */
@NullMarked
package dev.termin.run.database;

import org.jspecify.annotations.NullMarked;
