package io.github.relaysettings.quantity;

import io.github.relaysettings.internal.Decimals;
import io.github.relaysettings.internal.Languages;
import io.github.relaysettings.internal.Problems;
import java.util.Locale;
import java.util.function.DoubleFunction;

/**
 * A unit of measurement, with its English and Russian symbols.
 *
 * <p>Each kind of quantity has a <em>base unit</em>, in which formulas are evaluated: the SI unit, except the degree
 * for angles, the kilometre for lengths and the degree Celsius for temperatures.
 *
 * @param <Q> the quantity that it measures
 */
public final class Unit<Q extends Quantity<Q>> {
    public static final Unit<Current> AMPERE = new Unit<>("A", "А", 0, Current::new);
    public static final Unit<Current> KILOAMPERE = new Unit<>("kA", "кА", 3, Current::new);
    public static final Unit<Current> MILLIAMPERE = new Unit<>("mA", "мА", -3, Current::new);
    public static final Unit<Voltage> VOLT = new Unit<>("V", "В", 0, Voltage::new);
    public static final Unit<Voltage> KILOVOLT = new Unit<>("kV", "кВ", 3, Voltage::new);
    public static final Unit<Time> SECOND = new Unit<>("s", "с", 0, Time::new);
    public static final Unit<Time> MILLISECOND = new Unit<>("ms", "мс", -3, Time::new);
    public static final Unit<Angle> DEGREE = new Unit<>("°", "°", 0, Angle::new);
    public static final Unit<Ratio> PER_UNIT = new Unit<>("p.u.", "о.е.", 0, Ratio::new);
    public static final Unit<Ratio> PERCENT = new Unit<>("%", "%", -2, Ratio::new);
    public static final Unit<ApparentPower> VOLT_AMPERE = new Unit<>("VA", "ВА", 0, ApparentPower::new);
    public static final Unit<ApparentPower> KILOVOLT_AMPERE = new Unit<>("kVA", "кВА", 3, ApparentPower::new);
    public static final Unit<ApparentPower> MEGAVOLT_AMPERE = new Unit<>("MVA", "МВА", 6, ApparentPower::new);
    public static final Unit<ActivePower> WATT = new Unit<>("W", "Вт", 0, ActivePower::new);
    public static final Unit<ActivePower> KILOWATT = new Unit<>("kW", "кВт", 3, ActivePower::new);
    public static final Unit<ActivePower> MEGAWATT = new Unit<>("MW", "МВт", 6, ActivePower::new);
    public static final Unit<ReactivePower> VAR = new Unit<>("var", "вар", 0, ReactivePower::new);
    public static final Unit<ReactivePower> KILOVAR = new Unit<>("kvar", "квар", 3, ReactivePower::new);
    public static final Unit<ReactivePower> MEGAVAR = new Unit<>("Mvar", "Мвар", 6, ReactivePower::new);
    public static final Unit<Impedance> OHM = new Unit<>("Ω", "Ом", 0, Impedance::new);
    public static final Unit<ImpedancePerLength> OHM_PER_KILOMETER =
            new Unit<>("Ω/km", "Ом/км", 0, ImpedancePerLength::new);
    public static final Unit<Admittance> SIEMENS = new Unit<>("S", "См", 0, Admittance::new);
    public static final Unit<Admittance> MICROSIEMENS = new Unit<>("µS", "мкСм", -6, Admittance::new);
    public static final Unit<AdmittancePerLength> SIEMENS_PER_KILOMETER =
            new Unit<>("S/km", "См/км", 0, AdmittancePerLength::new);
    public static final Unit<AdmittancePerLength> MICROSIEMENS_PER_KILOMETER =
            new Unit<>("µS/km", "мкСм/км", -6, AdmittancePerLength::new);
    public static final Unit<Capacitance> FARAD = new Unit<>("F", "Ф", 0, Capacitance::new);
    public static final Unit<Capacitance> MICROFARAD = new Unit<>("µF", "мкФ", -6, Capacitance::new);
    public static final Unit<Length> KILOMETER = new Unit<>("km", "км", 0, Length::new);
    public static final Unit<Length> METER = new Unit<>("m", "м", -3, Length::new);
    public static final Unit<Frequency> HERTZ = new Unit<>("Hz", "Гц", 0, Frequency::new);
    public static final Unit<FrequencyRate> HERTZ_PER_SECOND = new Unit<>("Hz/s", "Гц/с", 0, FrequencyRate::new);
    public static final Unit<Temperature> CELSIUS = new Unit<>("°C", "°C", 0, Temperature::new);

    /** A plain number, such as a coefficient: a ratio shown without a symbol. */
    public static final Unit<Ratio> NUMBER = new Unit<>("", "", 0, Ratio::new);

    private final String english;
    private final String russian;
    private final int exponent;
    private final DoubleFunction<Q> factory;

    private Unit(String english, String russian, int exponent, DoubleFunction<Q> factory) {
        this.english = english;
        this.russian = russian;
        this.exponent = exponent;
        this.factory = factory;
    }

    /** The quantity of so many of this unit. */
    public Q of(double value) {
        double base = toBase(value);
        if (!Double.isFinite(base)) {
            throw Problems.single("Quantity", "value", (value + " " + english).strip(), "must be a finite number");
        }
        return factory.apply(base);
    }

    /** The quantity of so many base units. */
    public Q ofBase(double base) {
        return Double.isFinite(base) ? factory.apply(base) : of(base);
    }

    /** Converts a number of this unit to the base unit. */
    public double toBase(double value) {
        return Decimals.shift(value, exponent);
    }

    /** Converts a number of base units to this unit. */
    public double fromBase(double base) {
        return Decimals.shift(base, -exponent);
    }

    /** The symbol: Russian for a Russian locale, otherwise English. */
    public String symbol(Locale locale) {
        return Languages.isRussian(locale) ? russian : english;
    }

    @Override
    public String toString() {
        return english;
    }
}
