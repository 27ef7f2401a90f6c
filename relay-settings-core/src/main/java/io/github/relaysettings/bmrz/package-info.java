/**
 * БМРЗ-ТД relays. {@link io.github.relaysettings.bmrz.Bmrz} lists the calculators. They rest on a secondary source, a
 * thesis that applies the vendor's method, and not on the vendor's own standard.
 */
@NullMarked
package io.github.relaysettings.bmrz;

import org.jspecify.annotations.NullMarked;
