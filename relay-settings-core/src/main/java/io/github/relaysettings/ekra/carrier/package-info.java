/**
 * Carrier protection of lines (ВЧ защиты) in ЭКРА cabinets, by sections 6–8 of СТО 56947007-29.120.70.032-2009.
 *
 * <p>A line is calculated as a whole. Describe each fed end as a {@code LineEnd}, with the {@code SequenceFault}s of your
 * fault study, and each tapped substation as a {@code Tap}. The result has one part and one card for each end.
 */
@NullMarked
package io.github.relaysettings.ekra.carrier;

import org.jspecify.annotations.NullMarked;
