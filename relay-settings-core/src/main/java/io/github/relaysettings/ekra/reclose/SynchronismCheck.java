package io.github.relaysettings.ekra.reclose;

import io.github.relaysettings.quantity.Angle;
import io.github.relaysettings.quantity.Frequency;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.quantity.Voltage;
import io.github.relaysettings.result.Setting;

/**
 * The synchronism check of three-pole reclose (контроль синхронизма, ТАПВ-КС).
 *
 * @param slip the largest frequency difference
 * @param angle the largest angle, either way (δуст)
 * @param voltageDifference the largest voltage difference, primary
 * @param phaseCorrection the turn given to Ubc of side 2
 * @param delay the delay of the reclose
 */
public record SynchronismCheck(
        Setting<Frequency> slip,
        Setting<Angle> angle,
        Setting<Voltage> voltageDifference,
        Setting<Angle> phaseCorrection,
        Setting<Time> delay) {}
