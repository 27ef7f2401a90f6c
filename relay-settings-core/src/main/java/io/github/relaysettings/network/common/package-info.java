/** A network as the tree that calculations walk. Not exported. */
@NullMarked
package io.github.relaysettings.network.common;

import org.jspecify.annotations.NullMarked;
