/**
 * A penalty method for busy shops. A draft keeps each machine's work apart, but may break links,
 * overload resources and overdraw materials at a price. A move then changes a few neighbours on one
 * or two machines and nothing else, which makes it many times cheaper than an exact one.
 */
@NullMarked
package dev.termin.scheduling.specialist.factory;

import org.jspecify.annotations.NullMarked;
