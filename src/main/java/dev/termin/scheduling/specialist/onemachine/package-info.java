/** The total tardiness of one machine with setups. */
@NullMarked
package dev.termin.scheduling.specialist.onemachine;

import org.jspecify.annotations.NullMarked;
