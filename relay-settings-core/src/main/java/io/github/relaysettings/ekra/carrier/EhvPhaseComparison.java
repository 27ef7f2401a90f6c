package io.github.relaysettings.ekra.carrier;

import io.github.relaysettings.ekra.common.Sto;
import io.github.relaysettings.equipment.Line;
import io.github.relaysettings.quantity.Angle;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.result.Setting;
import io.github.relaysettings.worksheet.Keys;
import java.util.List;

/**
 * Phase-comparison carrier protection (ДФЗ) of lines at 330 kV and above in cabinet ШЭ 2710 581, by clauses 7.1–7.7 of the
 * standard. The cabinet's phase selector has a calculator of its own.
 *
 * <p>It needs a line with its susceptance {@code b1}, two or three {@link #end}s and {@link #maxLoad}.
 */
public final class EhvPhaseComparison extends CarrierProtection<EhvPhaseComparison, EhvPhaseComparisonSettings> {
    private static final Keys KEYS =
            Sto.keys(Cabinet.EHV_PHASE_COMPARISON.id, EhvPhaseComparison.class, Carrier.KEYS.texts());

    /** The same as {@code Ekra.ehvPhaseComparison(line)}. The length is the one that the relays are set to. */
    public EhvPhaseComparison(Line line) {
        super(Cabinet.EHV_PHASE_COMPARISON, line);
    }

    /** One end has an electromechanical protection, which widens the blocking angle. */
    public EhvPhaseComparison unlikeRelays() {
        data.unlikeRelays = true;
        return this;
    }

    /** The fault study was run with the load flowing, so the filter's K adds none. */
    public EhvPhaseComparison faultsIncludeLoad() {
        data.faultsIncludeLoad = true;
        return this;
    }

    @Override
    public EhvPhaseComparisonSettings calculate() {
        LineSheets line = open(KEYS);
        PhaseCurrentStart.set(line);
        new NegativeCurrentStart(line).set();
        new NegativeVoltageStart(line).set();
        IncrementStart.set(line);
        ExternalSplit.check(line);
        Setting<Ratio> filter = Keying.setFilter(line);
        Setting<Angle> blockingAngle = Keying.setBlockingAngle(line);
        var ends = line.finishEnds(List.of(filter, blockingAngle), EhvPhaseComparisonSettings.End::of);
        return new EhvPhaseComparisonSettings(filter, blockingAngle, ends, line.top.finish());
    }
}
