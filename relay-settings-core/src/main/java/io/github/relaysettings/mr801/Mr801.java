package io.github.relaysettings.mr801;

import io.github.relaysettings.equipment.Motor;

/** The calculators for МР801двг relays, by their setting recommendations, rev. 1.2 (2018). */
public final class Mr801 {
    private Mr801() {}

    /** 87M, the differential protection of a motor (ДЗТ, ДТО), with the supervision of its CT circuits. */
    public static Mr801MotorDifferential motorDifferential(Motor motor) {
        return new Mr801MotorDifferential(motor);
    }
}
