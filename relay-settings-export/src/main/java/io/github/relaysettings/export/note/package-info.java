/** What a report says and in what order, apart from any file format. */
@NullMarked
package io.github.relaysettings.export.note;

import org.jspecify.annotations.NullMarked;
