/**
 * Dimensional values. {@link io.github.relaysettings.quantity.Units} makes them; they are immutable, finite, and equal
 * whichever unit they were given in.
 */
@NullMarked
package io.github.relaysettings.quantity;

import org.jspecify.annotations.NullMarked;
