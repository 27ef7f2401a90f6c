package io.github.relaysettings.ekra.carrier;

import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.degrees;
import static io.github.relaysettings.quantity.Units.kilometers;
import static io.github.relaysettings.quantity.Units.kilovolts;
import static io.github.relaysettings.quantity.Units.megavoltAmperes;
import static io.github.relaysettings.quantity.Units.ohmsPerKilometer;
import static io.github.relaysettings.quantity.Units.percent;

import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.equipment.Line;
import io.github.relaysettings.equipment.TapChanger;
import io.github.relaysettings.equipment.Transformer;
import io.github.relaysettings.equipment.VT;
import io.github.relaysettings.formula.Formula;
import io.github.relaysettings.formula.Operation;
import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.result.Check;
import io.github.relaysettings.result.SettingCard;
import io.github.relaysettings.result.Settings;
import io.github.relaysettings.testing.Invariants;
import java.util.Optional;
import java.util.stream.Stream;

/** The 220 kV line of the tests: 80 km of 0.098 + j0.429 Ω/km with CTs of 1000/1 and a load of 600 A at 30°. */
final class Lines {
    static final Line LINE = Line.builder()
            .name("L1")
            .ratedVoltage(kilovolts(220))
            .length(kilometers(80))
            .r1(ohmsPerKilometer(0.098))
            .x1(ohmsPerKilometer(0.429))
            .build();

    private Lines() {}

    static LineEnd.Builder bare(String name) {
        return LineEnd.builder().name(name).ct(CT.class10P(1000, 1)).vt(VT.of(kilovolts(220)));
    }

    /** The end with the smaller fault currents. */
    static LineEnd.Builder a() {
        return bare("A")
                .farEndFault(SequenceFault.twoPhase().i2(amperes(700)))
                .farEndFault(SequenceFault.twoPhaseToEarth()
                        .i1(amperes(2100))
                        .i2(amperes(900))
                        .u2(kilovolts(9)))
                .farEndFault(SequenceFault.singlePhase()
                        .i2(amperes(750))
                        .u2(kilovolts(8))
                        .tripleI0(amperes(900))
                        .tripleU0(kilovolts(20)))
                .farEndFault(SequenceFault.threePhase().i1(amperes(2400)))
                .maxFarEndFault(amperes(2400), amperes(4800));
    }

    static LineEnd.Builder b() {
        return strong("B");
    }

    static LineEnd.Builder strong(String name) {
        return bare(name)
                .farEndFault(SequenceFault.twoPhaseToEarth()
                        .i1(amperes(2200))
                        .i2(amperes(1200))
                        .u2(kilovolts(12)))
                .farEndFault(SequenceFault.singlePhase()
                        .i2(amperes(1000))
                        .u2(kilovolts(10))
                        .tripleI0(amperes(1500))
                        .tripleU0(kilovolts(30)))
                .farEndFault(SequenceFault.threePhase().i1(amperes(2400)))
                .maxFarEndFault(amperes(2400));
    }

    static Transformer transformer(String name, double megavoltAmperes) {
        return Transformer.builder()
                .name(name)
                .ratedPower(megavoltAmperes(megavoltAmperes))
                .hvVoltage(kilovolts(230))
                .lvVoltage(kilovolts(11))
                .uk(percent(12))
                .tapChanger(TapChanger.range(percent(12)))
                .build();
    }

    /** 30 km from A on a 5 km spur, with no transformer yet. */
    static Tap.Builder site() {
        return Tap.builder()
                .name("P")
                .distanceFrom("A", kilometers(30))
                .spur(kilometers(5))
                .maxLoad(amperes(100));
    }

    static Tap.Builder tap() {
        return site().transformer(transformer("T1", 40));
    }

    /** A 200 MVA autotransformer on the line, 60 km from A. */
    static Tap.Builder largeTap() {
        return Tap.builder()
                .name("Q")
                .distanceFrom("B", kilometers(20))
                .maxLoad(amperes(300))
                .autotransformer(transformer("AT", 200).toBuilder()
                        .uk(percent(11))
                        .tapChanger(Optional.empty())
                        .build());
    }

    static PhaseComparison phaseComparison(LineEnd.Builder... ends) {
        return loaded(new PhaseComparison(LINE), ends).loadAngle(degrees(30));
    }

    static DirectionalCarrier directional(LineEnd.Builder... ends) {
        return loaded(new DirectionalCarrier(LINE), ends).loadAngle(degrees(30));
    }

    static <C extends CarrierProtection<C, ?>> C loaded(C calculator, LineEnd.Builder... ends) {
        Stream.of(ends).forEach(end -> calculator.end(end.build()));
        return calculator.maxLoad(amperes(600));
    }

    static Check checkOf(Settings end, String key) {
        return EndSheet.check(end.calculation(), key);
    }

    /** The first value of this English symbol in the working, in its own unit. */
    static double worked(Settings result, String symbol) {
        return Invariants.formulas(result).stream()
                .flatMap(Lines::variables)
                .filter(variable -> variable.symbol().toString().equals(symbol))
                .findFirst()
                .orElseThrow()
                .amount()
                .value();
    }

    static SettingCard.Row row(Settings end, String name) {
        return end.cards().get(0).rows().stream()
                .filter(row -> row.name().toString().startsWith(name))
                .findFirst()
                .orElseThrow();
    }

    static String option(Settings end, String name) {
        return row(end, name).option().orElseThrow().toString();
    }

    private static Stream<Variable> variables(Formula formula) {
        if (formula instanceof Operation operation) {
            return operation.operands().stream().flatMap(Lines::variables);
        }
        return formula instanceof Variable variable ? Stream.of(variable) : Stream.empty();
    }
}
