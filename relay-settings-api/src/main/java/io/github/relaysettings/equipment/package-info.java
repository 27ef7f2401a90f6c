/**
 * What is protected and what measures it. Each type is immutable and comes from a builder, which refuses values that
 * no real equipment has.
 */
@NullMarked
package io.github.relaysettings.equipment;

import org.jspecify.annotations.NullMarked;
