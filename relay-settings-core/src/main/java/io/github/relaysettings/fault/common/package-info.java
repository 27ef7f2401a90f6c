/** What fault calculations and the calculators that build on them share. Not exported. */
@NullMarked
package io.github.relaysettings.fault.common;

import org.jspecify.annotations.NullMarked;
