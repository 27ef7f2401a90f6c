/**
 * Time-current characteristics (времятоковые характеристики). A {@link io.github.relaysettings.curve.Curve} is a shape
 * that a relay offers. A {@link io.github.relaysettings.curve.Characteristic} is one device as it is set: all its
 * stages together, in primary amperes.
 */
@NullMarked
package io.github.relaysettings.curve;

import org.jspecify.annotations.NullMarked;
