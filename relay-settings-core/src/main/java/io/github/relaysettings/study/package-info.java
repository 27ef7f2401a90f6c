/** Sets every relay of a radial network and proves that each pair is selective. Start at {@link io.github.relaysettings.study.Study}. */
@NullMarked
package io.github.relaysettings.study;

import org.jspecify.annotations.NullMarked;
