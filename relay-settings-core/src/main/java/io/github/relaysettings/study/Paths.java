package io.github.relaysettings.study;

import io.github.relaysettings.curve.Characteristic;
import io.github.relaysettings.curve.TripTime;
import io.github.relaysettings.equipment.FaultCurrents;
import io.github.relaysettings.grading.common.Margin;
import io.github.relaysettings.grading.common.MarginSearch;
import io.github.relaysettings.grading.common.TimeCurrentPlot;
import io.github.relaysettings.internal.Catalog;
import io.github.relaysettings.network.common.Node;
import io.github.relaysettings.network.common.Part;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.quantity.Voltage;
import io.github.relaysettings.result.Plot;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;

/** Follows the devices from a place up to the source: for what trips, and for the selectivity chart. */
record Paths(Terms terms, Stations stations) {
    /** How many charts a study carries by itself. */
    static final int CHARTS = 24;

    /** How many devices one chart can show legibly. */
    private static final int DEVICES_PER_CHART = 7;

    private static final Comparator<StudySettings.Trip> SOONEST_FIRST = Comparator.comparingDouble(
            trip -> trip.latest().time().map(Time::inSeconds).orElse(Double.MAX_VALUE));

    List<StudySettings.Trip> trips(String bus, StudySettings.FaultKind kind) {
        var trips = new ArrayList<StudySettings.Trip>();
        Node fault = terms.topology().bus(bus);
        FaultCurrents currents = terms.faultAt(fault);
        Shift shift = Shift.NONE;
        for (Node node = fault; !node.isRoot(); node = node.parent()) {
            List<Placed> devices = stations.devicesAt(node);
            addTrips(trips, devices, true, currents, shift, kind);
            if (node.feed() instanceof Part.TransformerPart branch) {
                currents = terms.faults().through(branch.name(), bus).orElseThrow();
                shift = shift.then(Shift.of(branch.transformer()));
            }
            addTrips(trips, devices, false, currents, shift, kind);
        }
        trips.sort(SOONEST_FIRST);
        return List.copyOf(trips);
    }

    private static void addTrips(
            List<StudySettings.Trip> trips,
            List<Placed> devices,
            boolean lvSide,
            FaultCurrents currents,
            Shift shift,
            StudySettings.FaultKind kind) {
        for (Placed device : devices) {
            if (device.onLvSide() == lvSide) {
                Current least = currents.minThreePhase().orElseThrow();
                Current seen = switch (kind) {
                    case MAX_THREE_PHASE -> currents.maxThreePhase().orElseThrow();
                    case MIN_THREE_PHASE -> least;
                    case MIN_TWO_PHASE ->
                        least.times(shift.leastSeen(device.scheme()).value());
                };
                Characteristic characteristic = device.characteristic();
                if (!characteristic.earliest(seen).equals(TripTime.NEVER)) {
                    trips.add(new StudySettings.Trip(
                            device.name(), seen, characteristic.earliest(seen), characteristic.latest(seen)));
                }
            }
        }
    }

    List<Plot> charts() {
        return stations.last().stream()
                .sorted(Comparator.comparing(Placed::name))
                .limit(CHARTS)
                .map(this::chart)
                .toList();
    }

    /** The device and those above it, referred to its voltage, with the tightest margin among them. */
    Plot chart(Placed first) {
        Catalog texts = Study.KEYS.texts();
        var plot = new TimeCurrentPlot().referredTo(first.bus().voltage());
        var faultsShown = new HashSet<Integer>();
        Margin tightest = null;
        Referred below = null;
        for (Referred device : upFrom(first)) {
            plot.device(device.characteristic());
            if (faultsShown.add(device.placed().bus().index())) {
                plot.fault(texts.message("plot.fault", device.placed().bus().name()), device.maxFault());
            }
            if (below != null) {
                Margin margin = MarginSearch.against(below.characteristic(), below.maxFault())
                        .withLoad(DeviceSheet.otherLoad(device.load(), below.load()))
                        .margin(device.characteristic());
                tightest = tightest == null || gap(margin) < gap(tightest) ? margin : tightest;
            }
            below = device;
        }
        if (tightest != null) {
            plot.margin(tightest);
        }
        return plot.plot(texts.id() + ".chart", texts.message("plot.title", first.name()));
    }

    /** A device with so many of its own amperes to each of the chart's. */
    private record Referred(Placed placed, Characteristic characteristic, double ratio) {
        Current maxFault() {
            return placed.maxFault().times(1 / ratio);
        }

        Current load() {
            return placed.feeder().load().running().times(1 / ratio);
        }
    }

    private List<Referred> upFrom(Placed first) {
        var path = new ArrayList<Referred>();
        Voltage level = first.bus().voltage();
        double ratio = 1;
        for (Node node = first.fed(); !node.isRoot() && path.size() < DEVICES_PER_CHART; node = node.parent()) {
            // A device on the HV side has its own transformer below it, not above.
            boolean crosses = !path.isEmpty() || first.onLvSide();
            double hvRatio = crosses && node.feed() instanceof Part.TransformerPart branch
                    ? ratio * Terms.greatestRatio(branch.transformer())
                    : ratio;
            for (Placed device : stations.devicesAt(node)) {
                if (!path.isEmpty() || device.name().equals(first.name())) {
                    double own = device.onLvSide() ? ratio : hvRatio;
                    path.add(new Referred(device, device.characteristic().referred(level.times(1 / own), level), own));
                }
            }
            ratio = hvRatio;
        }
        return path;
    }

    private static double gap(Margin margin) {
        return margin.tightest().map(point -> point.margin().inSeconds()).orElse(Double.MAX_VALUE);
    }
}
