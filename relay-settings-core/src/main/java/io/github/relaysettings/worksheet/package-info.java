/** The sheet on which every calculator works: it collects conditions, chooses values and records checks. Not exported. */
@NullMarked
package io.github.relaysettings.worksheet;

import org.jspecify.annotations.NullMarked;
