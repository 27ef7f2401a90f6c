package io.github.relaysettings.ekra.carrier;

import io.github.relaysettings.ekra.common.Sto;
import io.github.relaysettings.equipment.Line;
import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.quantity.Angle;
import io.github.relaysettings.quantity.Impedance;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.result.Setting;
import io.github.relaysettings.worksheet.Keys;
import java.util.List;

/**
 * Phase-comparison carrier protection (ДФЗ) in cabinet ШЭ 2607 081, by section 6 of the standard.
 *
 * <p>It needs two or more {@link #end}s, {@link #maxLoad} and {@link #loadAngle}.
 */
public final class PhaseComparison extends CarrierProtection<PhaseComparison, PhaseComparisonSettings> {
    private static final Keys KEYS = Sto.keys(Cabinet.PHASE_COMPARISON.id, PhaseComparison.class, Carrier.KEYS.texts());

    /** The same as {@code Ekra.phaseComparison(line)}. With three or more ends, the length is that of all its legs. */
    public PhaseComparison(Line line) {
        super(Cabinet.PHASE_COMPARISON, line);
    }

    /** Adds a tapped substation. */
    public PhaseComparison tap(Tap tap) {
        data.taps.add(Problems.given(OWNER, "tap", tap));
        return this;
    }

    /** The largest angle of the load (Фн). Required. */
    public PhaseComparison loadAngle(Angle angle) {
        data.loadAngle = angle;
        return this;
    }

    /** The resistance of a fault's arc (Rдуги), primary. The standard gives no figure. */
    public PhaseComparison arcResistance(Impedance primary) {
        data.arcResistance = primary;
        return this;
    }

    /** The network feeds traction load, which takes the I2 elements out of service. */
    public PhaseComparison tractionLoad() {
        data.traction = true;
        return this;
    }

    /** One end has an electromechanical protection (ДФЗ-201, ДФЗ-504), which widens the blocking angle. */
    public PhaseComparison unlikeRelays() {
        data.unlikeRelays = true;
        return this;
    }

    /** The fault study was run with the load flowing, so the filter's K adds none. */
    public PhaseComparison faultsIncludeLoad() {
        data.faultsIncludeLoad = true;
        return this;
    }

    @Override
    public PhaseComparisonSettings calculate() {
        LineSheets line = open(KEYS);
        PhaseCurrentStart.set(line);
        new NegativeCurrentStart(line).set();
        if (data.isTapped()) {
            ZeroSequence.setDirectionalElement(line);
        }
        IncrementStart.set(line);
        ExternalSplit.check(line);
        Setting<Ratio> filter = Keying.setFilter(line);
        Setting<Angle> blockingAngle = Keying.setBlockingAngle(line);
        var zones = new Zones(line);
        zones.setForPhaseComparison();
        ZeroSequence.setStart(line);
        var ends = line.finishEnds(List.of(filter, blockingAngle), PhaseComparisonSettings.End::of);
        return new PhaseComparisonSettings(filter, blockingAngle, zones.lineAngle(), ends, line.top.finish());
    }
}
