/** Shared by the library's own modules. Not part of the API: it may change in any release. */
@NullMarked
package io.github.relaysettings.internal;

import org.jspecify.annotations.NullMarked;
