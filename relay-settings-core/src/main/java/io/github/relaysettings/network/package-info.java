/** A radial network with one source, described once for {@code Faults} and {@code Study}. */
@NullMarked
package io.github.relaysettings.network;

import org.jspecify.annotations.NullMarked;
