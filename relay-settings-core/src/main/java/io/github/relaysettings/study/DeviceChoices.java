package io.github.relaysettings.study;

import io.github.relaysettings.calculator.Overrides;
import io.github.relaysettings.curve.Curve;
import io.github.relaysettings.equipment.VT;
import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.network.common.Part;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the user chose for one device, with the overrides sorted by the calculator that they are for. */
record DeviceChoices(
        @Nullable Curve curve,
        @Nullable VT vt,
        @Nullable Boolean instantaneous,
        Overrides own,
        Overrides differential) {
    static final DeviceChoices NONE = new DeviceChoices(null, null, null, Overrides.none(), Overrides.none());

    private static final String DIFFERENTIAL = "mir.transformer-differential.";

    DeviceChoices withCurve(Curve chosen) {
        return new DeviceChoices(chosen, vt, instantaneous, own, differential);
    }

    DeviceChoices withVt(VT chosen) {
        return new DeviceChoices(curve, chosen, instantaneous, own, differential);
    }

    DeviceChoices withInstantaneous(boolean inService) {
        return new DeviceChoices(curve, vt, inService, own, differential);
    }

    DeviceChoices with(String id, Overrides more) {
        return id.startsWith(DIFFERENTIAL)
                ? new DeviceChoices(curve, vt, instantaneous, own, differential.and(more))
                : new DeviceChoices(curve, vt, instantaneous, own.and(more), differential);
    }

    /** Setting anything of 87T says that the transformer has one, whatever its size. */
    boolean asksForDifferential() {
        return !differential.equals(Overrides.none());
    }

    void check(Problems problems, String name, Map<String, Part> parts) {
        Part part = parts.get(name);
        if (!(part instanceof Part.Device)) {
            problems.add("device", name, "is not a relay, fuse or breaker of this network");
            return;
        }
        problems.check(
                curve == null || part instanceof Part.Relay,
                "curve",
                name,
                "is a fuse or breaker, whose curve the network gives");
        boolean onLine = part instanceof Part.Relay relay && parts.get(relay.element()) instanceof Part.LinePart;
        problems.check(instantaneous == null || onLine, "instantaneous", name, "must be the relay of a line");
        boolean twoSided = part instanceof Part.Relay relay && relay.lvCT().isPresent();
        problems.check(
                twoSided || (vt == null && !asksForDifferential()),
                "device",
                name,
                "must be a transformer's relay with both CTs to take a VT or the keys of 87T");
    }
}
