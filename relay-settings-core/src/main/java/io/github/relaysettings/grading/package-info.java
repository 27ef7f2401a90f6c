/**
 * Time-current grading (согласование защит по времени и току) for any make of relay, by the paper of Romanyuk,
 * Tishechkin, Bobko and Glinsky on overcurrent protection in distribution networks. Start from {@link
 * io.github.relaysettings.grading.Grading}.
 */
@NullMarked
package io.github.relaysettings.grading;

import org.jspecify.annotations.NullMarked;
