/** ЭКРА cabinets for lines at 220 kV and above, by СТО 56947007-29.120.70.032-2009. {@link io.github.relaysettings.ekra.Ekra} lists the calculators. */
@NullMarked
package io.github.relaysettings.ekra;

import org.jspecify.annotations.NullMarked;
