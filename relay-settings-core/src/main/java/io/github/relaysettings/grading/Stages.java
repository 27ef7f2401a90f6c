package io.github.relaysettings.grading;

import static io.github.relaysettings.quantity.Unit.PERCENT;
import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.kiloamperes;

import io.github.relaysettings.curve.Characteristic;
import io.github.relaysettings.curve.Curve;
import io.github.relaysettings.curve.CurveStage;
import io.github.relaysettings.curve.PointStage;
import io.github.relaysettings.curve.TripStage;
import io.github.relaysettings.formula.Formula;
import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.quantity.Amount;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.text.Message;
import io.github.relaysettings.worksheet.Inputs;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the calculators need to know and to say about the stages of a device. */
final class Stages {
    private Stages() {}

    static boolean allDefinite(Characteristic device) {
        return device.stages().stream().allMatch(Stages::isDefinite);
    }

    static boolean isDefinite(TripStage stage) {
        return stage instanceof CurveStage relay && relay.curve().isDefinite();
    }

    /** Empty if a stage is known by points, since such a device has no one current at which it starts. */
    static Optional<Current> leastPickup(Characteristic device) {
        return device.stages().stream().allMatch(CurveStage.class::isInstance)
                ? device.stages().stream()
                        .map(stage -> ((CurveStage) stage).pickup())
                        .min(Comparator.naturalOrder())
                : Optional.empty();
    }

    static Message describe(Characteristic device) {
        List<Message> stages = device.stages().stream().map(Stages::describe).toList();
        boolean unnamed = device.stages().get(0) instanceof CurveStage first
                && first.curve().name().equals(device.name());
        return unnamed
                ? Paper.TEXTS.message("device.unnamed", stages)
                : Paper.TEXTS.message("device", device.name(), stages);
    }

    /** Refuses settings that are a slip of the unit. */
    static void check(Problems problems, String field, Characteristic device) {
        for (TripStage stage : device.stages()) {
            if (stage instanceof CurveStage relay) {
                checkCurrent(problems, field + ".pickup", relay.pickup());
                Inputs.delay(
                        problems, field + (relay.curve().isDefinite() ? ".delay" : ".multiplier"), relay.multiplier());
            }
        }
    }

    static void checkCurrent(Problems problems, String field, @Nullable Current current) {
        problems.between(field, current, amperes(0.1), kiloamperes(500));
    }

    /** The time of a stage at a current, as a formula; empty if it does not trip. */
    static Optional<Formula> time(Curve curve, Formula multiplier, Formula current, Formula pickup) {
        return trips(curve, current, pickup) ? Optional.of(curve.time(multiplier, current, pickup)) : Optional.empty();
    }

    static boolean trips(Curve curve, Formula current, Formula pickup) {
        return curve.tripsAt(current.value() / pickup.value());
    }

    private static Message describe(TripStage stage) {
        if (stage instanceof CurveStage relay) {
            return relay.curve().isDefinite()
                    ? Paper.TEXTS.message("stage.definite", relay.multiplier(), relay.pickup())
                    : Paper.TEXTS.message("stage.inverse", relay.curve().name(), relay.pickup(), relay.multiplier());
        }
        var band = (PointStage) stage;
        return Paper.TEXTS.message(
                "stage.points",
                band.points().get(0).current(),
                band.points().get(band.points().size() - 1).current(),
                Amount.of(band.currentTolerance(), PERCENT),
                Amount.of(band.timeTolerance(), PERCENT));
    }
}
