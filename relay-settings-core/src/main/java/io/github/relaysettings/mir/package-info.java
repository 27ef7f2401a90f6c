/** МИР relays at 6–35 kV, by АПДЛ.650309 МРУ (24.03.2023). {@link io.github.relaysettings.mir.Mir} lists the calculators. */
@NullMarked
package io.github.relaysettings.mir;

import org.jspecify.annotations.NullMarked;
