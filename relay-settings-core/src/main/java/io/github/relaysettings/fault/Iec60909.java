package io.github.relaysettings.fault;

import static io.github.relaysettings.quantity.Unit.NUMBER;
import static io.github.relaysettings.quantity.Unit.PERCENT;
import static io.github.relaysettings.quantity.Unit.PER_UNIT;
import static io.github.relaysettings.quantity.Units.celsius;
import static io.github.relaysettings.quantity.Units.kilovolts;
import static io.github.relaysettings.worksheet.Formulas.ONE;
import static io.github.relaysettings.worksheet.Formulas.number;
import static io.github.relaysettings.worksheet.Formulas.squared;

import io.github.relaysettings.calculator.Overrides;
import io.github.relaysettings.equipment.Line;
import io.github.relaysettings.equipment.Transformer;
import io.github.relaysettings.formula.Formula;
import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.network.common.Node;
import io.github.relaysettings.network.common.Topology;
import io.github.relaysettings.quantity.Temperature;
import io.github.relaysettings.quantity.Voltage;
import io.github.relaysettings.worksheet.Worksheet;
import java.util.List;
import java.util.Optional;

/** IEC 60909-0 in a radial network: an equivalent source c·Un at the fault, and rated transformer ratios. */
final class Iec60909 extends FaultMethod {
    private static final Voltage LOW_VOLTAGE = kilovolts(1);

    /** The hottest that a usual cable may end a fault, so that an unknown line errs towards a low current. */
    private static final Temperature UNKNOWN_END_TEMPERATURE = celsius(250);

    private final Overrides overrides;
    private final List<Variable> highVoltageFactors;
    private final List<Variable> lowVoltageFactors;

    Iec60909(Topology topology, Overrides overrides) {
        super(topology, NetworkFaults.KEYS.texts().message("method.iec"));
        this.overrides = overrides;
        Worksheet sheet = commonSheet();
        highVoltageFactors = List.of(sheet.coefficient(NetworkFaults.C_MAX), sheet.coefficient(NetworkFaults.C_MIN));
        lowVoltageFactors =
                List.of(sheet.coefficient(NetworkFaults.LV_C_MAX), sheet.coefficient(NetworkFaults.LV_C_MIN));
    }

    @Override
    void check(Problems problems) {
        super.check(problems);
        overrides.coefficients().forEach((id, value) -> problems.between(id, value.value(), 0.5, 1.5));
    }

    @Override
    Worksheet commonSheet() {
        Worksheet sheet = sheet(topology.source().name(), overrides);
        List.of(NetworkFaults.C_MAX, NetworkFaults.C_MIN, NetworkFaults.LV_C_MAX, NetworkFaults.LV_C_MIN)
                .forEach(sheet::coefficient);
        sheet.note("note.iec-taps");
        return sheet;
    }

    @Override
    Formula emf(Worksheet sheet, Node bus, Regime regime) {
        return voltageFactor(sheet, bus, regime).times(sheet.input("nominal-voltage", bus.voltage()));
    }

    @Override
    double usualROverX() {
        return 0.1;
    }

    @Override
    Optional<Temperature> endTemperature(Worksheet sheet, Line line) {
        if (line.endTemperature().isEmpty()) {
            sheet.note("note.hottest-line", UNKNOWN_END_TEMPERATURE);
        }
        return line.endTemperature().or(() -> Optional.of(UNKNOWN_END_TEMPERATURE));
    }

    @Override
    Behind throughTransformer(Worksheet sheet, Node bus, Transformer transformer, Regime regime, Behind above) {
        var lvVoltage = sheet.input("lv-voltage", transformer.lvVoltage());
        var ratio = sheet.let(
                "ratio",
                NUMBER,
                sheet.input("hv-voltage", transformer.hvVoltage()).over(lvVoltage));
        Behind own = own(sheet, transformer, sheet.input("uk", transformer.uk().orElseThrow(), PERCENT), lvVoltage);
        if (regime == Regime.MAX) {
            var relativeX = sheet.let(
                    "relative-x",
                    PER_UNIT,
                    own.x()
                            .times(sheet.input("rated-power", transformer.ratedPower()))
                            .over(squared(lvVoltage)));
            var correction = sheet.let(
                    "correction",
                    NUMBER,
                    number(0.95)
                            .times(voltageFactor(sheet, bus, regime))
                            .over(ONE.plus(number(0.6).times(relativeX))));
            own = new Behind(correction.times(own.r()), correction.times(own.x()), 1);
        }
        return new Behind(
                above.r().over(squared(ratio)).plus(own.r()),
                above.x().over(squared(ratio)).plus(own.x()),
                ratio.value());
    }

    private Variable voltageFactor(Worksheet sheet, Node bus, Regime regime) {
        List<Variable> factors = bus.voltage().compareTo(LOW_VOLTAGE) <= 0 ? lowVoltageFactors : highVoltageFactors;
        Variable factor = regime.pick(factors.get(0), factors.get(1));
        return sheet.input(factor.symbol(), factor.value(), NUMBER);
    }
}
