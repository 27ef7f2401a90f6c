/** What every calculator has in common: accepting the engineer's own values and overriding coefficients. */
@NullMarked
package io.github.relaysettings.calculator;

import org.jspecify.annotations.NullMarked;
