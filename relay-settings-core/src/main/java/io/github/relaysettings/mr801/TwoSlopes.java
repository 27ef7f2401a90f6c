package io.github.relaysettings.mr801;

import io.github.relaysettings.quantity.Angle;
import io.github.relaysettings.quantity.Ratio;

/** The engineer's own f1, Iб2 and f2. */
record TwoSlopes(Angle firstSlope, Ratio secondKnee, Angle secondSlope) {}
