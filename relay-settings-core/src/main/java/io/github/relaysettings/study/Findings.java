package io.github.relaysettings.study;

import static io.github.relaysettings.quantity.Units.seconds;

import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.mir.stage.GradingMargin;
import io.github.relaysettings.mir.stage.OvercurrentSettings;
import io.github.relaysettings.mir.transformer.TransformerDifferentialSettings;
import io.github.relaysettings.result.Calculation;
import io.github.relaysettings.result.UsedCoefficient;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The whole working of one element's devices. */
final class Findings {
    final List<Calculation> parts = new ArrayList<>(2);
    final List<StudySettings.Pair> pairs = new ArrayList<>();
    final List<Placed> devices = new ArrayList<>(1);

    @Nullable
    OvercurrentSettings relay;

    @Nullable
    TransformerDifferentialSettings differential;

    void relay(OvercurrentSettings settings) {
        relay = settings;
        parts.add(settings.calculation());
    }

    void differential(TransformerDifferentialSettings settings) {
        differential = settings;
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
        devices.add(device);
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
