package io.github.relaysettings.mir.common;

import io.github.relaysettings.curve.Characteristic;
import io.github.relaysettings.grading.common.TimeCurrentPlot;
import io.github.relaysettings.internal.Catalog;
import io.github.relaysettings.mir.stage.Downstream;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.quantity.Voltage;
import io.github.relaysettings.result.Plot;
import io.github.relaysettings.text.Message;
import io.github.relaysettings.worksheet.Worksheet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** The time-current chart of a relay over the devices on the bus that it feeds, in that bus's amperes (figures МТЗ.3 and МТЗ.5). */
public final class SelectivityChart {
    /** More lines than this cannot be told apart; the devices that are slowest at the largest fault are drawn. */
    private static final int MOST_FEEDERS = 6;

    private SelectivityChart() {}

    /**
     * A supplier for {@link Worksheet#plots}.
     *
     * @param atRelay the relay's devices, in its own amperes
     * @param onBus at most one more stage of the same relay, by its label, in the bus's amperes
     */
    public static Supplier<List<Plot>> of(
            Catalog texts, Downstream atRelay, Map<Message, Downstream> onBus, FedBus bus, Voltage busVoltage) {
        List<Downstream> feeders = List.copyOf(bus.below().relays());
        double ratio = bus.ratio().isPresent() ? bus.ratio().get().value() : 1;
        Optional<Current> maxFault = bus.maxFault().map(fault -> bus.onBus(fault.value()));
        return () -> {
            var chart = new TimeCurrentPlot().referredTo(busVoltage);
            Characteristic own = atRelay.characteristic().orElseThrow();
            chart.device(ratio == 1 ? own : own.referred(busVoltage.times(1 / ratio), busVoltage));
            onBus.forEach((label, device) ->
                    chart.device(label, device.characteristic().orElseThrow()));
            feeders.stream()
                    .map(feeder -> feeder.characteristic().orElseThrow())
                    .sorted(Comparator.<Characteristic>comparingDouble(device -> -timeAt(device, maxFault))
                            .thenComparing(device -> device.name().toString()))
                    .limit(MOST_FEEDERS)
                    .forEach(chart::device);
            maxFault.ifPresent(fault -> chart.fault(texts.message("chart.max-fault"), fault));
            return List.of(chart.plot(texts.id() + ".time-current", texts.message("chart")));
        };
    }

    private static double timeAt(Characteristic device, Optional<Current> fault) {
        return fault.flatMap(current -> device.latest(current).time())
                .map(Time::inSeconds)
                .orElse(0.0);
    }
}
