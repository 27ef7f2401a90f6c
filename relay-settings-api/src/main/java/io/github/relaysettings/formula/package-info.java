/**
 * The expression tree. One {@link io.github.relaysettings.formula.Formula} gives the value, the symbolic form and the
 * substitution, so what a note shows cannot differ from what was computed.
 */
@NullMarked
package io.github.relaysettings.formula;

import org.jspecify.annotations.NullMarked;
