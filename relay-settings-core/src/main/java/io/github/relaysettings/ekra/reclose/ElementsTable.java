package io.github.relaysettings.ekra.reclose;

import static io.github.relaysettings.ekra.reclose.SinglePoleRecloseElements.ARC_BLOCKING_CURRENT;
import static io.github.relaysettings.ekra.reclose.SinglePoleRecloseElements.ARC_VOLTAGE_PICKUP;
import static io.github.relaysettings.ekra.reclose.SinglePoleRecloseElements.BLOCKING_CURRENT;
import static io.github.relaysettings.ekra.reclose.SinglePoleRecloseElements.KEYS;
import static io.github.relaysettings.ekra.reclose.SinglePoleRecloseElements.MIN_ARC_BLOCKING_SENSITIVITY;
import static io.github.relaysettings.ekra.reclose.SinglePoleRecloseElements.MIN_ARC_VOLTAGE_SENSITIVITY;
import static io.github.relaysettings.ekra.reclose.SinglePoleRecloseElements.MIN_NEGATIVE_SEQUENCE_SENSITIVITY;
import static io.github.relaysettings.ekra.reclose.SinglePoleRecloseElements.MIN_SENSITIVITY_OF_BOTH;
import static io.github.relaysettings.ekra.reclose.SinglePoleRecloseElements.MIN_SENSITIVITY_OF_ONE;
import static io.github.relaysettings.ekra.reclose.SinglePoleRecloseElements.NEGATIVE_SEQUENCE_CURRENT;
import static io.github.relaysettings.ekra.reclose.SinglePoleRecloseElements.RESIDUAL_CURRENT;
import static io.github.relaysettings.ekra.reclose.SinglePoleRecloseElements.RESIDUAL_VOLTAGE;
import static io.github.relaysettings.ekra.reclose.SinglePoleRecloseElements.RESIDUAL_VOLTAGE_MARGIN;
import static io.github.relaysettings.ekra.reclose.SinglePoleRecloseElements.RESTRAINT_SLOPE;
import static io.github.relaysettings.ekra.reclose.SinglePoleRecloseElements.RESTRAINT_START_FACTOR;
import static io.github.relaysettings.quantity.Unit.AMPERE;
import static io.github.relaysettings.quantity.Unit.KILOVOLT;
import static io.github.relaysettings.quantity.Unit.NUMBER;
import static io.github.relaysettings.quantity.Unit.OHM;
import static io.github.relaysettings.worksheet.Formulas.ONE;
import static io.github.relaysettings.worksheet.Formulas.SQRT3;
import static io.github.relaysettings.worksheet.Formulas.THREE;
import static io.github.relaysettings.worksheet.Formulas.TWO;
import static io.github.relaysettings.worksheet.Formulas.hypot;
import static io.github.relaysettings.worksheet.Formulas.max;
import static io.github.relaysettings.worksheet.Formulas.min;
import static io.github.relaysettings.worksheet.Formulas.number;

import io.github.relaysettings.calculator.Overrides;
import io.github.relaysettings.ekra.common.RelayCircuits;
import io.github.relaysettings.ekra.common.SecondaryRange;
import io.github.relaysettings.ekra.common.Sto;
import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.equipment.Line;
import io.github.relaysettings.equipment.VT;
import io.github.relaysettings.formula.Formula;
import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.internal.Decimals;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.quantity.Voltage;
import io.github.relaysettings.result.Check;
import io.github.relaysettings.result.Range;
import io.github.relaysettings.result.Setting;
import io.github.relaysettings.result.SettingKey;
import io.github.relaysettings.worksheet.CardDraft;
import io.github.relaysettings.worksheet.Worksheet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Sections 9.3–9.5 relay by relay, and their card. */
final class ElementsTable {

    record Given(
            Line line,
            CT ct,
            VT vt,
            Current negativeSequence,
            @Nullable Current residualCurrent,
            @Nullable Voltage residualVoltage,
            @Nullable Voltage residualUnbalance,
            @Nullable Current maxLoad,
            boolean brokenDelta,
            boolean shuntReactors) {}

    /** The restrained 3I0 relay. */
    private record ResidualRelay(
            Setting<Current> pickup, Setting<Ratio> slope, Variable knee, Setting<Current> blocking) {
        /** (9-1). */
        Formula pickupAt(Formula restraint) {
            return max(pickup.variable(), slope.variable().times(restraint.minus(knee)));
        }
    }

    /** The ranges of appendix 1. */
    private record Ranges(
            SecondaryRange<Current> residualCurrent,
            SecondaryRange<Current> blocking,
            SecondaryRange<Voltage> residualVoltage,
            SecondaryRange<Current> negativeSequence,
            SecondaryRange<Voltage> arcVoltage,
            SecondaryRange<Current> arcBlocking) {
        static Ranges of(Given given) {
            CT ct = given.ct();
            double vt = given.vt().ratio();
            return new Ranges(
                    current(RESIDUAL_CURRENT, 0.05, 0.2, ct),
                    current(BLOCKING_CURRENT, 2.5, 5, ct),
                    Reclose.voltage(RESIDUAL_VOLTAGE, 6, 15, given.brokenDelta() ? vt / Math.sqrt(3) : vt),
                    current(NEGATIVE_SEQUENCE_CURRENT, 0.1, 0.3, ct),
                    Reclose.voltage(ARC_VOLTAGE_PICKUP, 3, 6, vt),
                    current(ARC_BLOCKING_CURRENT, 0.1, 0.25, ct));
        }

        /** The ends are multiples of the rated current. */
        private static SecondaryRange<Current> current(SettingKey<Current> key, double min, double max, CT ct) {
            double rated = ct.secondary().inAmperes();
            return new SecondaryRange<>(
                    key, Decimals.tidy(min * rated), Decimals.tidy(max * rated), rated / 100, AMPERE, ct.ratio());
        }

        List<SecondaryRange<?>> all() {
            return List.of(residualCurrent, blocking, residualVoltage, negativeSequence, arcVoltage, arcBlocking);
        }
    }

    private final Given given;
    private final Ranges ranges;
    private final Worksheet sheet;
    private final Variable vtRatio;
    private final Variable rated;

    ElementsTable(Given given, Overrides overrides) {
        this.given = given;
        ranges = Ranges.of(given);
        sheet = new Worksheet(
                        KEYS,
                        given.line().name(),
                        Sto.section("9.3–9.5"),
                        SecondaryRange.onSteps(overrides, ranges.all()))
                .citeRanges(Sto.ranges());
        RelayCircuits.ratio(sheet, given.ct());
        vtRatio = RelayCircuits.ratio(sheet, given.vt());
        rated = sheet.input("rated-current", given.ct().primary(), AMPERE);
        sheet.given(given.shuntReactors() ? "given.reactors" : "given.no-reactors");
        sheet.note("note.primary");
        sheet.note(given.brokenDelta() ? "note.broken-delta" : "note.star");
    }

    SinglePoleRecloseElementsSettings calculate() {
        ResidualRelay residual = residualRelay();
        Formula residualRatio = given.brokenDelta() ? vtRatio.over(SQRT3) : vtRatio;
        var voltage = Reclose.aboveUnbalance(
                sheet.cite(Sto.section("9.3.2")),
                ranges.residualVoltage(),
                RESIDUAL_VOLTAGE_MARGIN,
                Optional.ofNullable(given.residualUnbalance())
                        .map(measured ->
                                sheet.input("residual-unbalance", measured).times(residualRatio)),
                "secondaryU0Unbalance");
        Check sensitivity = sensitivity(residual, voltage);

        var negativeSequence = sheet.cite(Sto.section("9.4"))
                .setting(NEGATIVE_SEQUENCE_CURRENT)
                .atMost(
                        "sees-two-phase-fault",
                        sheet.input("negative-sequence", given.negativeSequence())
                                .over(sheet.coefficient(MIN_NEGATIVE_SEQUENCE_SENSITIVITY)))
                .range(ranges.negativeSequence().primary())
                .baseStep(ranges.negativeSequence().primaryStep())
                .otherwise("range.lower-ct")
                .choose();

        if (given.shuntReactors()) {
            sheet.note("note.reactors");
        }
        Optional<Setting<Voltage>> arcVoltage = given.shuntReactors() ? Optional.empty() : arcVoltage();
        Optional<Setting<Current>> arcBlocking = arcVoltage.flatMap(this::arcBlocking);

        Given data = given;
        Ranges relay = ranges;
        sheet.cards(() -> {
            var card = new CardDraft(KEYS.texts(), "card.title", Sto.ranges());

            relay.negativeSequence().row(card, "card.negative-sequence", negativeSequence);
            card.section("card.detector");

            relay.residualVoltage().row(card, "card.residual-voltage", voltage);
            relay.residualCurrent().row(card, "card.residual-current", residual.pickup());
            card.setting("card.slope", residual.slope());
            relay.blocking().row(card, "card.blocking", residual.blocking());
            if (!data.shuntReactors()) {
                card.section("card.arc-control");
                arcBlocking.ifPresentOrElse(
                        setting -> relay.arcBlocking().row(card, "card.arc-blocking", setting),
                        () -> Reclose.undecided(
                                card, "card.arc-blocking", relay.arcBlocking().secondary()));
                arcVoltage.ifPresentOrElse(
                        setting -> relay.arcVoltage().row(card, "card.arc-voltage", setting),
                        () -> Reclose.undecided(
                                card, "card.arc-voltage", relay.arcVoltage().secondary()));
            }
            card.section("card.logic");
            Reclose.position(card, KEYS.texts(), "switch.reactors", "switch.reactors", data.shuntReactors());
            Reclose.position(card, KEYS.texts(), "switch.residual", "switch.residual", data.brokenDelta());
            return List.of(card.build());
        });
        return new SinglePoleRecloseElementsSettings(
                residual.pickup(),
                residual.slope(),
                residual.blocking(),
                voltage,
                sensitivity,
                negativeSequence,
                arcVoltage,
                arcBlocking,
                sheet.finish());
    }

    private ResidualRelay residualRelay() {
        var pickup = sheet.cite(Sto.section("9.3.1"))
                .setting(RESIDUAL_CURRENT)
                .recommended("residual.unbalance", number(0.05).times(rated))
                .range(ranges.residualCurrent().primary())
                .baseStep(ranges.residualCurrent().primaryStep())
                .choose();
        var slope = sheet.setting(RESTRAINT_SLOPE)
                .recommended("residual.two-phase-unbalance", 0.1)
                .range(Range.of(0, 0.15, NUMBER))
                .step(0.01)
                .choose();
        var blocking = sheet.setting(BLOCKING_CURRENT)
                .recommended("residual.above-healthy-phases", number(5).times(rated))
                .range(ranges.blocking().primary())
                .baseStep(ranges.blocking().primaryStep())
                .choose();
        sheet.note("note.blocking");
        if (given.ct().secondary().inAmperes() != 1) {
            sheet.note("note.five-amperes");
        }
        var knee = sheet.let(
                "restraint-start",
                AMPERE,
                sheet.coefficient(RESTRAINT_START_FACTOR).times(rated));
        var relay = new ResidualRelay(pickup, slope, knee, blocking);
        sheet.cite(Sto.formula("9-2")).figure("highest-pickup", AMPERE, relay.pickupAt(blocking.variable()));
        return relay;
    }

    private Check sensitivity(ResidualRelay relay, Setting<Voltage> voltagePickup) {
        Current current = given.residualCurrent();
        Voltage voltage = given.residualVoltage();
        if (current == null || voltage == null) {
            return sheet.cite(Sto.section("9.3.3")).check("sensitivity").notEvaluated("farEndEarthFault");
        }
        Variable pickup = pickupUnderLoad(relay);
        sheet.cite(Sto.section("9.3.3"));
        var byCurrent = sheet.figure(
                "current-sensitivity",
                NUMBER,
                sheet.input("fault-residual-current", current).over(pickup));
        var byVoltage = sheet.figure(
                "voltage-sensitivity",
                NUMBER,
                sheet.input("fault-residual-voltage", voltage).over(voltagePickup.variable()));
        return sheet.check("sensitivity")
                .of(max(
                        max(byCurrent, byVoltage).over(sheet.coefficient(MIN_SENSITIVITY_OF_ONE)),
                        min(byCurrent, byVoltage).over(sheet.coefficient(MIN_SENSITIVITY_OF_BOTH))))
                .otherwise("sensitivity.advice")
                .atLeast(ONE);
    }

    /** At a single-phase fault the middle phase current, which restrains, is the load. */
    private Variable pickupUnderLoad(ResidualRelay relay) {
        Current load = given.maxLoad();
        if (load == null) {
            sheet.note("note.unrestrained", relay.knee());
            return relay.pickup().variable();
        }
        return sheet.cite(Sto.formula("9-1"))
                .figure("loaded-pickup", AMPERE, relay.pickupAt(sheet.input("max-load", load)));
    }

    private Optional<Setting<Voltage>> arcVoltage() {
        Line line = given.line();
        sheet.cite(Sto.formula("9-3"));
        if (line.b1().isEmpty() || line.b0().isEmpty()) {
            sheet.check("arc-control").notEvaluated("line.b1, line.b0");
            return Optional.empty();
        }
        var share = sheet.let(
                "susceptance-ratio",
                NUMBER,
                sheet.input("b0", line.b0().get())
                        .over(sheet.input("b1", line.b1().get())));
        var phase = sheet.let(
                "phase-voltage",
                KILOVOLT,
                sheet.input("rated-voltage", line.ratedVoltage()).over(SQRT3));
        var induced = sheet.figure(
                "induced-voltage", KILOVOLT, phase.times(ONE.minus(share)).over(TWO.plus(share)));
        sheet.note("note.phase-voltage");
        return Optional.of(sheet.cite(Sto.formula("9-4"))
                .setting(ARC_VOLTAGE_PICKUP)
                .atMost("sees-induced-voltage", induced.over(sheet.coefficient(MIN_ARC_VOLTAGE_SENSITIVITY)))
                .range(ranges.arcVoltage().primary())
                .baseStep(ranges.arcVoltage().primaryStep())
                .choose());
    }

    private Optional<Setting<Current>> arcBlocking(Setting<Voltage> voltage) {
        Line line = given.line();
        sheet.cite(Sto.formula("9-5"));
        if (line.r0().isEmpty() || line.x0().isEmpty()) {
            sheet.check("arc-control").notEvaluated("line.r0, line.x0");
            return Optional.empty();
        }
        var difference = hypot(
                sheet.input("r0", line.r0().get()).minus(sheet.input("r1", line.r1())),
                sheet.input("x0", line.x0().get()).minus(sheet.input("x1", line.x1())));
        var mutual = sheet.figure(
                "mutual-impedance",
                OHM,
                difference.times(sheet.input("length", line.length())).over(THREE));
        sheet.note("note.zero-sequence");
        return Optional.of(sheet.setting(ARC_BLOCKING_CURRENT)
                .atMost(
                        "blocks-before-voltage",
                        voltage.variable()
                                .over(sheet.coefficient(MIN_ARC_BLOCKING_SENSITIVITY)
                                        .times(mutual)))
                .range(ranges.arcBlocking().primary())
                .baseStep(ranges.arcBlocking().primaryStep())
                .otherwise("range.lower-ct")
                .choose());
    }
}
