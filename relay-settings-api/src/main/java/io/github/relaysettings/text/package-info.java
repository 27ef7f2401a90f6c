/** Text that is put into English or Russian only when someone reads it. */
@NullMarked
package io.github.relaysettings.text;

import org.jspecify.annotations.NullMarked;
