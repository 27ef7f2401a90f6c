/** The one exception that the library throws for bad input: {@link io.github.relaysettings.InvalidInputException}. */
@NullMarked
package io.github.relaysettings;

import org.jspecify.annotations.NullMarked;
