/** Rows and texts that the ЭКРА cabinets share. Not exported. */
@NullMarked
package io.github.relaysettings.ekra.common;

import org.jspecify.annotations.NullMarked;
