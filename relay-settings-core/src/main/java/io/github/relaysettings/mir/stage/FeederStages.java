package io.github.relaysettings.mir.stage;

import io.github.relaysettings.curve.Characteristic;
import io.github.relaysettings.curve.CurveStage;
import io.github.relaysettings.quantity.Voltage;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The protection of a {@link Downstream}: its relay's stages, and a device known only by its characteristic. */
record FeederStages(
        @Nullable CurveStage instantaneous,
        @Nullable CurveStage delayedInstantaneous,
        @Nullable CurveStage delayed,
        @Nullable Characteristic device) {
    static final FeederStages NONE = new FeederStages(null, null, null, null);

    FeederStages withInstantaneous(CurveStage stage) {
        return new FeederStages(stage, delayedInstantaneous, delayed, device);
    }

    FeederStages withDelayedInstantaneous(CurveStage stage) {
        return new FeederStages(instantaneous, stage, delayed, device);
    }

    FeederStages withDelayed(CurveStage stage) {
        return new FeederStages(instantaneous, delayedInstantaneous, stage, device);
    }

    FeederStages referred(Voltage from, Voltage to) {
        double ratio = from.inVolts() / to.inVolts();
        return new FeederStages(
                scaled(instantaneous, ratio),
                scaled(delayedInstantaneous, ratio),
                scaled(delayed, ratio),
                device == null ? null : device.referred(from, to));
    }

    Optional<Characteristic> together() {
        Stream<Characteristic> relay = Stream.of(instantaneous, delayedInstantaneous, delayed)
                .filter(Objects::nonNull)
                .map(stage -> Characteristic.inverse(stage.curve(), stage.pickup(), stage.multiplier()));
        return Stream.concat(relay, Stream.ofNullable(device)).reduce(Characteristic::and);
    }

    void describe(StringJoiner text) {
        describe(text, "cut-off ", instantaneous);
        describe(text, "delayed cut-off ", delayedInstantaneous);
        describe(text, "delayed ", delayed);
        if (device != null) {
            text.add(device.stages().toString());
        }
    }

    private static void describe(StringJoiner text, String kind, @Nullable CurveStage stage) {
        if (stage != null) {
            text.add(kind + stage.pickup() + ", " + (stage.curve().isDefinite() ? "" : stage.curve() + ", T = ")
                    + stage.multiplier());
        }
    }

    private static @Nullable CurveStage scaled(@Nullable CurveStage stage, double ratio) {
        return stage == null
                ? null
                : new CurveStage(stage.curve(), stage.pickup().times(ratio), stage.multiplier());
    }
}
