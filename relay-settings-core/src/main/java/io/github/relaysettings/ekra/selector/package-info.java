/**
 * The phase selector of ШЭ 2710 581 and 582 (избиратель повреждённой фазы, ИПФ), by sections 7.8–7.19 of
 * СТО 56947007-29.120.70.032-2009. Start from {@link io.github.relaysettings.ekra.selector.PhaseSelector}.
 */
@NullMarked
package io.github.relaysettings.ekra.selector;

import org.jspecify.annotations.NullMarked;
