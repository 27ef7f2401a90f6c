package io.github.relaysettings.quantity;

import io.github.relaysettings.InvalidInputException;

/**
 * Makes quantities. Import these statically: {@code amperes(620)}, {@code kilovolts(35)}, {@code percent(12)}.
 *
 * <p>Each refuses NaN and the infinities with an {@link InvalidInputException}.
 */
public final class Units {
    private Units() {}

    /** An r.m.s. current in A. */
    public static Current amperes(double value) {
        return Unit.AMPERE.of(value);
    }

    /** An r.m.s. current in kA. */
    public static Current kiloamperes(double value) {
        return Unit.KILOAMPERE.of(value);
    }

    /** An r.m.s. current in mA. */
    public static Current milliamperes(double value) {
        return Unit.MILLIAMPERE.of(value);
    }

    /** An r.m.s. voltage in V. */
    public static Voltage volts(double value) {
        return Unit.VOLT.of(value);
    }

    /** An r.m.s. voltage in kV. */
    public static Voltage kilovolts(double value) {
        return Unit.KILOVOLT.of(value);
    }

    /** A delay or a duration in s. */
    public static Time seconds(double value) {
        return Unit.SECOND.of(value);
    }

    /** A delay or a duration in ms. */
    public static Time milliseconds(double value) {
        return Unit.MILLISECOND.of(value);
    }

    /** An angle in degrees. */
    public static Angle degrees(double value) {
        return Unit.DEGREE.of(value);
    }

    /** A share of some base value in p.u.. */
    public static Ratio perUnit(double value) {
        return Unit.PER_UNIT.of(value);
    }

    /** A share of some base value in %. */
    public static Ratio percent(double value) {
        return Unit.PERCENT.of(value);
    }

    /** An apparent power in VA. */
    public static ApparentPower voltAmperes(double value) {
        return Unit.VOLT_AMPERE.of(value);
    }

    /** An apparent power in kVA. */
    public static ApparentPower kilovoltAmperes(double value) {
        return Unit.KILOVOLT_AMPERE.of(value);
    }

    /** An apparent power in MVA. */
    public static ApparentPower megavoltAmperes(double value) {
        return Unit.MEGAVOLT_AMPERE.of(value);
    }

    /** An active power in W. */
    public static ActivePower watts(double value) {
        return Unit.WATT.of(value);
    }

    /** An active power in kW. */
    public static ActivePower kilowatts(double value) {
        return Unit.KILOWATT.of(value);
    }

    /** An active power in MW. */
    public static ActivePower megawatts(double value) {
        return Unit.MEGAWATT.of(value);
    }

    /** A reactive power in var. */
    public static ReactivePower vars(double value) {
        return Unit.VAR.of(value);
    }

    /** A reactive power in kvar. */
    public static ReactivePower kilovars(double value) {
        return Unit.KILOVAR.of(value);
    }

    /** A reactive power in Mvar. */
    public static ReactivePower megavars(double value) {
        return Unit.MEGAVAR.of(value);
    }

    /** A resistance, a reactance or the magnitude of an impedance in Ω. */
    public static Impedance ohms(double value) {
        return Unit.OHM.of(value);
    }

    /** A resistance or reactance per length of line in Ω/km. */
    public static ImpedancePerLength ohmsPerKilometer(double value) {
        return Unit.OHM_PER_KILOMETER.of(value);
    }

    /** A susceptance or conductance in S. */
    public static Admittance siemens(double value) {
        return Unit.SIEMENS.of(value);
    }

    /** A susceptance or conductance in µS. */
    public static Admittance microsiemens(double value) {
        return Unit.MICROSIEMENS.of(value);
    }

    /** A shunt susceptance per length of line in S/km. */
    public static AdmittancePerLength siemensPerKilometer(double value) {
        return Unit.SIEMENS_PER_KILOMETER.of(value);
    }

    /** A shunt susceptance per length of line in µS/km. */
    public static AdmittancePerLength microsiemensPerKilometer(double value) {
        return Unit.MICROSIEMENS_PER_KILOMETER.of(value);
    }

    /** A capacitance in F. */
    public static Capacitance farads(double value) {
        return Unit.FARAD.of(value);
    }

    /** A capacitance in µF. */
    public static Capacitance microfarads(double value) {
        return Unit.MICROFARAD.of(value);
    }

    /** A length in km. */
    public static Length kilometers(double value) {
        return Unit.KILOMETER.of(value);
    }

    /** A length in m. */
    public static Length meters(double value) {
        return Unit.METER.of(value);
    }

    /** A frequency in Hz. */
    public static Frequency hertz(double value) {
        return Unit.HERTZ.of(value);
    }

    /** A rate of change of frequency in Hz/s. */
    public static FrequencyRate hertzPerSecond(double value) {
        return Unit.HERTZ_PER_SECOND.of(value);
    }

    /** A temperature in °C. */
    public static Temperature celsius(double value) {
        return Unit.CELSIUS.of(value);
    }
}
