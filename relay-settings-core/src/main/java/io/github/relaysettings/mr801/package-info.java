/** МР801двг relays, by their setting recommendations, rev. 1.2 (2018). {@link io.github.relaysettings.mr801.Mr801} lists the calculators. */
@NullMarked
package io.github.relaysettings.mr801;

import org.jspecify.annotations.NullMarked;
