package io.github.relaysettings.ekra.common;

import io.github.relaysettings.calculator.Overrides;
import io.github.relaysettings.internal.Decimals;
import io.github.relaysettings.internal.Numeral;
import io.github.relaysettings.quantity.Amount;
import io.github.relaysettings.quantity.Quantity;
import io.github.relaysettings.quantity.Unit;
import io.github.relaysettings.result.Range;
import io.github.relaysettings.result.Setting;
import io.github.relaysettings.result.SettingKey;
import io.github.relaysettings.worksheet.CardDraft;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The range of a primary setting that the relay takes in secondary terms. The primary step is the secondary step times the
 * ratio, so a value that is chosen and proved in primary terms is entered without rounding. The appendix gives no
 * steps: they are the library's own, so no range carries one and an accepted value may lie between two.
 *
 * @param ratio primary units per secondary one
 */
public record SecondaryRange<Q extends Quantity<Q>>(
        SettingKey<Q> key, double min, double max, double step, Unit<Q> unit, double ratio) {
    /** With a ratio such as 5/3 a step cannot be typed exactly, so a value that reads as one in a note is that step. */
    public static Overrides onSteps(Overrides overrides, List<SecondaryRange<?>> ranges) {
        Overrides result = overrides;
        for (SecondaryRange<?> range : ranges) {
            result = range.onStep(result);
        }
        return result;
    }

    /** In base units. It is not tidied, since the error would grow with the number of steps. */
    public double primaryStep() {
        return BigDecimal.valueOf(step).multiply(BigDecimal.valueOf(ratio)).doubleValue();
    }

    /** A secondary value on the relay's step, in primary base units. */
    public double toPrimary(double secondary) {
        return Decimals.roundNearest(secondary * ratio, primaryStep());
    }

    public Range primary() {
        return new Range(
                new Amount(toPrimary(min), key.unit()),
                Optional.of(new Amount(toPrimary(max), key.unit())),
                Optional.empty());
    }

    public Range secondary() {
        return Range.of(min, max, unit);
    }

    /** Puts the secondary value on the card as the one to enter. */
    public void row(CardDraft card, String name, Setting<Q> setting) {
        row(card, name, setting, setting.amount());
    }

    /** As {@link #row(CardDraft, String, Setting)}, for an input whose own ratio is not known. */
    public void rowWithoutPrimary(CardDraft card, String name, Setting<Q> setting) {
        row(card, name, setting, null);
    }

    private void row(CardDraft card, String name, Setting<Q> setting, @Nullable Amount primary) {
        double exact = setting.value().inBaseUnit() / ratio;
        double nearest = Decimals.roundNearest(exact, step);
        // An accepted value between two steps is shown as it is.
        var entered = new Amount(Decimals.same(exact, nearest) ? nearest : exact, unit);
        card.number(name, setting.id(), entered, primary, entered, secondary());
    }

    private Overrides onStep(Overrides overrides) {
        Amount accepted = overrides.accepted().get(key.id());
        if (accepted == null) {
            return overrides;
        }
        double typed = accepted.inBaseUnit();
        double nearest = Decimals.roundNearest(typed, primaryStep());
        double lastDigit = Math.pow(10, Math.floor(Math.log10(typed)) + 1 - Numeral.DIGITS);
        return Math.abs(typed - nearest) <= lastDigit / 2
                ? overrides.accept(key, key.unit().ofBase(nearest))
                : overrides;
    }
}
