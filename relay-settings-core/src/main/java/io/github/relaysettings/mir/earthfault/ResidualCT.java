package io.github.relaysettings.mir.earthfault;

import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.text.Message;
import io.github.relaysettings.worksheet.Instruments;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Where a relay takes 3I0 from: a core-balance CT (ТТНП) or the three phase CTs (ФТНП). */
public final class ResidualCT {
    private final double ratio;
    private final @Nullable CT phaseCT;
    private final boolean summed;

    private ResidualCT(double ratio, @Nullable CT phaseCT, boolean summed) {
        this.ratio = ratio;
        this.phaseCT = phaseCT;
        this.summed = summed;
    }

    /** A core-balance CT round the cable, by its primary amperes per secondary ampere: {@code coreBalance(25)}. */
    public static ResidualCT coreBalance(double ratio) {
        var problems = new Problems("Core-balance CT", null);
        problems.between("ratio", ratio, 1, 2000);
        problems.throwIfAny();
        return new ResidualCT(ratio, null, false);
    }

    /** Three such phase CTs, whose common return passes through the relay's I0 input. */
    public static ResidualCT filter(CT phaseCT) {
        return ofPhases(phaseCT, false);
    }

    /** Three such phase CTs, whose currents the relay adds up itself. */
    public static ResidualCT summed(CT phaseCT) {
        return ofPhases(phaseCT, true);
    }

    private static ResidualCT ofPhases(CT phaseCT, boolean summed) {
        return new ResidualCT(
                Problems.given("Three-CT filter", "phaseCT", phaseCT).ratio(), phaseCT, summed);
    }

    /** Primary amperes per secondary ampere. */
    public double ratio() {
        return ratio;
    }

    /** The phase CT; empty for a core-balance CT. */
    public Optional<CT> phaseCT() {
        return Optional.ofNullable(phaseCT);
    }

    boolean isCoreBalance() {
        return phaseCT == null;
    }

    boolean isSummed() {
        return summed;
    }

    Message describe() {
        return phaseCT == null
                ? EarthFaultRows.TEXTS.message("ct.core-balance", ratio)
                : EarthFaultRows.TEXTS.message(summed ? "ct.summed" : "ct.filter", Instruments.describe(phaseCT));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ResidualCT that
                && ratio == that.ratio
                && summed == that.summed
                && Objects.equals(phaseCT, that.phaseCT);
    }

    @Override
    public int hashCode() {
        return Objects.hash(ratio, phaseCT, summed);
    }

    @Override
    public String toString() {
        return describe().toString();
    }
}
