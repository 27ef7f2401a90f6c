/** The protection of a generator against phase faults and abnormal running: tables ЗМ.1–ЗМ.3 and ЗМ.8–ЗМ.11, cards ЗМ.22–ЗМ.26. */
@NullMarked
package io.github.relaysettings.mir.generator;

import org.jspecify.annotations.NullMarked;
