package io.github.relaysettings.ekra.carrier;

import io.github.relaysettings.equipment.Line;
import io.github.relaysettings.quantity.Angle;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Impedance;
import io.github.relaysettings.quantity.Length;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What a calculator has been given so far. It is read during one calculation and never kept by a result. */
final class LineData {
    final Cabinet cabinet;
    final Line line;
    final List<LineEnd> ends = new ArrayList<>();
    final List<Tap> taps = new ArrayList<>();
    final Map<CabinetSwitch, Boolean> options = new TreeMap<>();

    @Nullable
    Current maxLoad;

    @Nullable
    Current sustainedLoad;

    @Nullable
    Angle loadAngle;

    @Nullable
    Impedance arcResistance;

    boolean traction;
    boolean unlikeRelays;
    boolean faultsIncludeLoad;
    boolean bypass;

    LineData(Cabinet cabinet, Line line) {
        this.cabinet = cabinet;
        this.line = line;
    }

    boolean isTapped() {
        return !taps.isEmpty();
    }

    boolean isMultiEnded() {
        return ends.size() > 2;
    }

    boolean isRated(double kilovolts) {
        return line.ratedVoltage().inKilovolts() == kilovolts;
    }

    Optional<Boolean> option(LineEnd end, CabinetSwitch option) {
        return Optional.ofNullable(end.options.getOrDefault(option, options.get(option)));
    }

    Optional<Length> distance(LineEnd from, LineEnd to) {
        return isMultiEnded()
                ? Optional.ofNullable(from.distances.getOrDefault(to.name(), to.distances.get(from.name())))
                : Optional.of(line.length());
    }

    Optional<Length> distance(LineEnd from, Tap tap) {
        Length given = tap.distances.get(from.name());
        if (given != null || isMultiEnded()) {
            return Optional.ofNullable(given);
        }
        return tap.distances.values().stream().findFirst().map(line.length()::minus);
    }
}
