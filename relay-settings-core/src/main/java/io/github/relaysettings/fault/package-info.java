/** Fault currents (токи КЗ) behind a transformer and in a radial network. Start at {@link io.github.relaysettings.fault.Faults}. */
@NullMarked
package io.github.relaysettings.fault;

import org.jspecify.annotations.NullMarked;
