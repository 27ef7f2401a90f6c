/** The protection of a 35/6(10) kV transformer: tables ЗТ.1–ЗТ.3 and cards ЗТ.10–ЗТ.12. */
@NullMarked
package io.github.relaysettings.mir.transformer;

import org.jspecify.annotations.NullMarked;
