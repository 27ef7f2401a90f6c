package io.github.relaysettings.mir.common;

import static io.github.relaysettings.quantity.Unit.PERCENT;

import io.github.relaysettings.curve.Curve;
import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.mir.stage.OvercurrentStage;
import io.github.relaysettings.quantity.Amount;
import io.github.relaysettings.quantity.Angle;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.result.Setting;
import io.github.relaysettings.text.Message;
import io.github.relaysettings.worksheet.CardDraft;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a 50/51 card (ЗТ.11, ЗМ.23, МТЗ.22–МТЗ.28), which are the same for every stage.
 *
 * @param card the card being written, at the stage's section
 * @param resetRatio the relay's reset ratio
 * @param resetTime the relay's reset time
 */
public record OvercurrentCard(CardDraft card, Setting<Ratio> resetRatio, Setting<Time> resetTime) {
    /** Writes a stage; without a second-harmonic setting its blocking is off. */
    public void stage(
            OvercurrentStage stage,
            @Nullable CT ct,
            boolean voltageControlled,
            @Nullable Setting<Ratio> secondHarmonic) {
        switches().flag("card.trips", true);
        voltageControl(voltageControlled);
        operation(stage, ct, secondHarmonic);
        reset();
    }

    /** Writes an overload stage, which trips or only signals as the scheme's designer decides. */
    public void overload(OvercurrentStage stage, @Nullable CT ct, boolean mayTrip) {
        if (mayTrip) {
            switches().flagByDesign("card.trips");
        } else {
            switches().flag("card.trips", false);
        }
        voltageControl(false);
        operation(stage, ct, null);
        reset();
    }

    /** Writes a stage of card МТЗН.4, whose catalog must have {@code card.angle}. */
    public void directional(
            OvercurrentStage stage, @Nullable CT ct, @Nullable Setting<Ratio> secondHarmonic, Setting<Angle> angle) {
        switches().flag("card.trips", true).option("card.vt", "card.vt.busbar", "card.vt.choices");
        operation(stage, ct, secondHarmonic);
        card.setting("card.angle", angle);
        reset();
    }

    /** The curve's number on the card. The method shows only two of the relay's fourteen. */
    static OptionalInt number(Curve curve) {
        return curve.isDefinite()
                ? OptionalInt.of(1)
                : curve.equals(Curve.ULTRA_INVERSE) ? OptionalInt.of(5) : OptionalInt.empty();
    }

    private static Message curveName(Curve curve) {
        if (curve.isDefinite()) {
            return Mru.TEXTS.message("card.curve.definite");
        }
        OptionalInt number = number(curve);
        return number.isPresent()
                ? DownstreamStages.TEXTS.message("card.curve.numbered", number.getAsInt(), curve.name())
                : curve.name();
    }

    private CardDraft switches() {
        return card.flag("card.stage-on", true).flagByDesign("card.latched").flagByDesign("card.accelerated");
    }

    private void voltageControl(boolean on) {
        card.option(
                "card.voltage-control",
                on ? "card.voltage-control.by-27" : "card.voltage-control.none",
                "card.voltage-control.choices");
    }

    private void operation(OvercurrentStage stage, @Nullable CT ct, @Nullable Setting<Ratio> secondHarmonic) {
        card.flag("card.harmonic-blocking", secondHarmonic != null);
        if (secondHarmonic == null) {
            card.number("card.second-harmonic", new Amount(0, PERCENT), Mru.SECOND_HARMONIC_RANGE);
        } else {
            card.setting("card.second-harmonic", secondHarmonic);
        }
        card.option("card.curve", curveName(stage.curve()), Mru.TEXTS.message("card.curve.choices"))
                .current("card.pickup", stage.pickup(), ct)
                .setting("card.delay", stage.delay());
    }

    private void reset() {
        card.setting("card.reset-ratio", resetRatio).setting("card.reset-time", resetTime);
    }
}
