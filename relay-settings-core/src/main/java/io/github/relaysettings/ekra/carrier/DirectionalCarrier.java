package io.github.relaysettings.ekra.carrier;

import io.github.relaysettings.ekra.common.Sto;
import io.github.relaysettings.equipment.Line;
import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.quantity.Angle;
import io.github.relaysettings.quantity.Impedance;
import io.github.relaysettings.worksheet.Keys;
import java.util.List;

/**
 * Directional carrier protection (направленная ВЧ защита) in cabinet ШЭ 2607 031, by section 8 of the standard.
 *
 * <p>It needs two or more {@link #end}s, {@link #maxLoad} and {@link #loadAngle}.
 */
public final class DirectionalCarrier extends CarrierProtection<DirectionalCarrier, DirectionalCarrierSettings> {
    private static final Keys KEYS = Sto.keys(Cabinet.DIRECTIONAL.id, DirectionalCarrier.class, Carrier.KEYS.texts());

    /** The same as {@code Ekra.directionalCarrier(line)}. With three or more ends, the length is that of all its legs. */
    public DirectionalCarrier(Line line) {
        super(Cabinet.DIRECTIONAL, line);
    }

    /** Adds a tapped substation. */
    public DirectionalCarrier tap(Tap tap) {
        data.taps.add(Problems.given(OWNER, "tap", tap));
        return this;
    }

    /** The largest angle of the load (Фн). Required. */
    public DirectionalCarrier loadAngle(Angle angle) {
        data.loadAngle = angle;
        return this;
    }

    /** The resistance of a fault's arc (Rдуги), primary. The standard gives no figure. */
    public DirectionalCarrier arcResistance(Impedance primary) {
        data.arcResistance = primary;
        return this;
    }

    /** The network feeds traction load, which takes the I2 elements out of service. */
    public DirectionalCarrier tractionLoad() {
        data.traction = true;
        return this;
    }

    /** A bypass (обходная связь), such as a parallel line, joins the same busbars. */
    public DirectionalCarrier bypass() {
        data.bypass = true;
        return this;
    }

    @Override
    public DirectionalCarrierSettings calculate() {
        LineSheets line = open(KEYS);
        new NegativeCurrentStart(line).set();
        new NegativeVoltageStart(line).set();
        IncrementStart.set(line);
        ExternalSplit.check(line);
        RestrainedStart.set(line);
        if (data.isTapped()) {
            ZeroSequence.setAboveInrush(line);
        }
        var zones = new Zones(line);
        zones.setForDirectional();
        var ends = line.finishEnds(List.of(), DirectionalCarrierSettings.End::of);
        return new DirectionalCarrierSettings(zones.lineAngle(), ends, line.top.finish());
    }
}
