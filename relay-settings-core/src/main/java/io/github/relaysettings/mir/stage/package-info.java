/** What the МИР calculators share in their inputs and results: stages, the grading margin, voltage control. */
@NullMarked
package io.github.relaysettings.mir.stage;

import org.jspecify.annotations.NullMarked;
