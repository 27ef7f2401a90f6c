/**
 * Phase overcurrent protection of feeders at 6–35 kV (ТО, ТОВ, МТЗ, ЗП, МТЗН): motors, distribution transformers, lines, bus
 * sections and incomers. Calculate from the load towards the source, and hand each result to the next calculator's
 * {@code downstream}. The keys of all of them are in {@link io.github.relaysettings.mir.feeder.FeederOvercurrent}.
 */
@NullMarked
package io.github.relaysettings.mir.feeder;

import org.jspecify.annotations.NullMarked;
