package io.github.relaysettings.fault;

import static io.github.relaysettings.quantity.Unit.AMPERE;
import static io.github.relaysettings.quantity.Unit.KILOVOLT;
import static io.github.relaysettings.quantity.Unit.OHM;
import static io.github.relaysettings.quantity.Unit.PERCENT;
import static io.github.relaysettings.worksheet.Formulas.ONE;
import static io.github.relaysettings.worksheet.Formulas.SQRT3;
import static io.github.relaysettings.worksheet.Formulas.hypot;
import static io.github.relaysettings.worksheet.Formulas.min;

import io.github.relaysettings.calculator.Overrides;
import io.github.relaysettings.equipment.Line;
import io.github.relaysettings.equipment.TapChanger;
import io.github.relaysettings.equipment.Transformer;
import io.github.relaysettings.fault.common.AverageVoltages;
import io.github.relaysettings.fault.common.VoltageClass;
import io.github.relaysettings.formula.Formula;
import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.network.common.Node;
import io.github.relaysettings.network.common.Part;
import io.github.relaysettings.network.common.Topology;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.quantity.Temperature;
import io.github.relaysettings.quantity.Voltage;
import io.github.relaysettings.text.Message;
import io.github.relaysettings.worksheet.Worksheet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The average-voltage method. A transformer's LV bus is worked at each tap, as behind a single transformer; the worst tap
 * then stands as a source of the average voltage for all that lies beyond.
 */
final class AverageVoltage extends FaultMethod {

    /** One tap's working, with the three-phase current that it gives on the LV side. */
    private record Tap(Message name, Behind behind, double current) {}

    AverageVoltage(Topology topology) {
        super(topology, NetworkFaults.KEYS.texts().message("method.average"));
    }

    @Override
    void check(Problems problems) {
        super.check(problems);
        for (Part.TransformerPart branch : topology.transformers()) {
            Voltage rated = branch.transformer().hvVoltage();
            branch.transformer()
                    .tapChanger()
                    .flatMap(TapChanger::voltageCap)
                    .filter(cap -> cap.compareTo(rated) < 0)
                    .ifPresent(cap -> problems.addFor(
                            branch.label(),
                            "tapChanger.voltageCap",
                            cap,
                            "must not be below hvVoltage (" + rated + ")"));
        }
    }

    @Override
    Worksheet commonSheet() {
        Worksheet sheet = sheet(topology.source().name(), Overrides.none());
        sheet.note("note.average-taps");
        return sheet;
    }

    @Override
    Formula emf(Worksheet sheet, Node bus, Regime regime) {
        return average(sheet, "average-voltage", bus);
    }

    @Override
    double usualROverX() {
        return 0;
    }

    @Override
    Optional<Temperature> endTemperature(Worksheet sheet, Line line) {
        if (line.endTemperature().isEmpty()) {
            sheet.note("note.cold-line");
        }
        return line.endTemperature();
    }

    @Override
    Behind throughTransformer(Worksheet sheet, Node bus, Transformer transformer, Regime regime, Behind above) {
        var supply = average(sheet, "supply-voltage", bus.parent());
        var rated = sheet.input("hv-voltage", transformer.hvVoltage());
        var uk = sheet.input("uk", transformer.uk().orElseThrow(), PERCENT);
        var at = new Taps(sheet, bus, transformer, regime, above);
        Tap middle = at.tap("tap.middle", rated, uk, supply);
        if (transformer.tapChanger().isEmpty()) {
            return middle.behind();
        }
        TapChanger changer = transformer.tapChanger().get();
        var regulation = sheet.input("regulation", changer.regulation());
        var bottom = sheet.let("voltage.lowest", KILOVOLT, rated.times(ONE.minus(regulation)));
        Formula uncapped = rated.times(ONE.plus(regulation));
        Optional<Voltage> cap = changer.voltageCap()
                .or(() -> VoltageClass.of(transformer.hvVoltage()).map(VoltageClass::highest));
        var top = sheet.let(
                "voltage.highest",
                KILOVOLT,
                cap.isEmpty() ? uncapped : min(uncapped, sheet.input("voltage-cap", cap.get())));
        Tap lowest = at.tap("tap.lowest", bottom, ukAt(sheet, "uk.lowest", changer.ukAtLowestTap(), uk), supply);
        // The changer stands at its highest tap because the network's voltage is that high.
        Tap highest = at.tap(
                "tap.highest",
                top,
                ukAt(sheet, "uk.highest", changer.ukAtHighestTap(), uk),
                regime == Regime.MIN || top.value() > supply.value() ? top : supply);

        Comparator<Tap> byCurrent = Comparator.comparingDouble(Tap::current);
        Tap worst = Collections.max(List.of(lowest, middle, highest), regime.pick(byCurrent, byCurrent.reversed()));
        sheet.note(regime.key("note.worst-tap"), worst.name());
        // Whichever tap is worst here, these ratios bound the current on the HV side.
        return new Behind(
                worst.behind().r(),
                worst.behind().x(),
                regime.pick(lowest, highest).behind().ratio());
    }

    private record Taps(Worksheet sheet, Node bus, Transformer transformer, Regime regime, Behind above) {
        Tap tap(String name, Variable voltage, Variable uk, Variable driving) {
            Behind own = own(sheet, transformer, uk, voltage);
            var lvVoltage = sheet.input("lv-voltage", transformer.lvVoltage());
            var r = sheet.let(regime.key("hv-r"), OHM, above.r().plus(own.r()));
            var x = sheet.let(regime.key("hv-x"), OHM, above.x().plus(own.x()));
            var impedance = sheet.let(regime.key("hv-z"), OHM, hypot(r, x));
            var atHv = sheet.let(regime.key("hv-current"), AMPERE, driving.over(SQRT3.times(impedance)));
            var atLv = sheet.let(
                    regime.key("lv-current"), AMPERE, atHv.times(voltage).over(lvVoltage));
            var equivalent = sheet.let(
                    regime.key("equivalent-z"),
                    OHM,
                    average(sheet, "average-voltage", bus).over(SQRT3.times(atLv)));
            return new Tap(
                    sheet.text(name),
                    new Behind(
                            equivalent.times(r).over(impedance),
                            equivalent.times(x).over(impedance),
                            voltage.value() / lvVoltage.value()),
                    atLv.value());
        }
    }

    private static Variable ukAt(Worksheet sheet, String key, Optional<Ratio> given, Variable middle) {
        if (given.isEmpty()) {
            sheet.note("note.middle-uk");
        }
        return given.map(uk -> sheet.input(key, uk, PERCENT)).orElse(middle);
    }

    private static Variable average(Worksheet sheet, String key, Node bus) {
        if (!AverageVoltages.isListed(bus.voltage())) {
            sheet.note("note.no-average", bus.voltage());
        }
        return sheet.input(key, AverageVoltages.of(bus.voltage()));
    }
}
