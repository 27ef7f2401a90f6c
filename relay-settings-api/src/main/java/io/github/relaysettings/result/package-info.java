/**
 * What every calculator returns. Start at {@link io.github.relaysettings.result.Settings}: its settings each carry the
 * conditions that bound them, and its checks each carry a verdict and a margin.
 *
 * <p>Results are immutable and thread-safe, and equal when their inputs are equal. Calculators make them; a program
 * only reads them.
 */
@NullMarked
package io.github.relaysettings.result;

import org.jspecify.annotations.NullMarked;
