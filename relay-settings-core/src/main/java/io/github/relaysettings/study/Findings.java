package io.github.relaysettings.study;

import static io.github.relaysettings.quantity.Units.seconds;

import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.mir.stage.GradingMargin;
import io.github.relaysettings.mir.stage.OvercurrentSettings;
import io.github.relaysettings.mir.transformer.TransformerDifferentialSettings;
import io.github.relaysettings.result.Calculation;
import io.github.relaysettings.result.UsedCoefficient;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** What the sweep has settled so far. */
final class Findings {
    final Map<String, OvercurrentSettings> relays = new LinkedHashMap<>();
    final Map<String, TransformerDifferentialSettings> differentials = new HashMap<>();
    final List<StudySettings.Pair> pairs = new ArrayList<>();
    final List<Calculation> parts = new ArrayList<>();
    final Map<String, Placed> devices = new LinkedHashMap<>();

    /** By the index of the node that they feed, the one furthest from the source first. */
    final Map<Integer, List<Placed>> devicesAt = new HashMap<>();

    /** The devices with none below them. */
    final List<Placed> last = new ArrayList<>();

    void relay(String name, OvercurrentSettings settings) {
        relays.put(name, settings);
        parts.add(settings.calculation());
    }

    /** Proves a device against those below it and closes its sheet. Returns what the next device up sees of it. */
    Beyond place(Placed device, DeviceSheet sheet, Beyond beyond, Supplier<Variable> gradingMargin) {
        pairs.addAll(sheet.prove(device.feeder(), beyond.guards, gradingMargin));
        if (!device.canTrip()) {
            sheet.sheet
                    .check("can-trip")
                    .each("fault", device.maxFault())
                    .otherwise("can-trip.advice")
                    .holds(false);
        }
        parts.add(sheet.sheet.finish());
        devices.put(device.name(), device);
        devicesAt
                .computeIfAbsent(device.fed().index(), index -> new ArrayList<>(1))
                .add(device);
        if (beyond.guards.isEmpty()) {
            last.add(device);
        }
        return Beyond.guardedBy(device, beyond.mainZone);
    }

    /** As {@link #place(Placed, DeviceSheet, Beyond, Supplier)}, with the Δt that the relay was set with. */
    Beyond place(Placed device, DeviceSheet sheet, Beyond beyond, OvercurrentSettings settings, GradingMargin kind) {
        return place(device, sheet, beyond, () -> {
            double used = kind.time().inSeconds();
            for (UsedCoefficient coefficient : settings.calculation().coefficients()) {
                if (coefficient.id().endsWith(".grading-margin")) {
                    used = coefficient.variable().value();
                }
            }
            return sheet.sheet.input("grading-margin", seconds(used));
        });
    }
}
