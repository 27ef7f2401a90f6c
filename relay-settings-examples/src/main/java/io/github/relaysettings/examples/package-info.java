/** The methodologies' worked examples as programs, and the demo. */
@NullMarked
package io.github.relaysettings.examples;

import org.jspecify.annotations.NullMarked;
