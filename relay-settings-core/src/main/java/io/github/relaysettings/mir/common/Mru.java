package io.github.relaysettings.mir.common;

import static io.github.relaysettings.quantity.Unit.AMPERE;
import static io.github.relaysettings.quantity.Unit.NUMBER;
import static io.github.relaysettings.quantity.Unit.PERCENT;
import static io.github.relaysettings.quantity.Unit.SECOND;

import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.internal.Catalog;
import io.github.relaysettings.mir.stage.GradingMargin;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.result.Coefficient;
import io.github.relaysettings.result.Range;
import io.github.relaysettings.result.Setting;
import io.github.relaysettings.result.SettingKey;
import io.github.relaysettings.text.Message;
import io.github.relaysettings.worksheet.CardDraft;
import io.github.relaysettings.worksheet.Keys;
import io.github.relaysettings.worksheet.SettingDraft;
import io.github.relaysettings.worksheet.Worksheet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The methodology АПДЛ.650309 МРУ: how it is cited, its shared texts, and the rows that recur in its tables. */
public final class Mru {
    public static final Catalog TEXTS = Keys.catalog("mir", Mru.class);

    public static final Range DELAY_RANGE = Range.of(0, 100, 0.001, SECOND);
    public static final Range RESET_TIME_RANGE = Range.of(0, 10, 0.001, SECOND);
    public static final Range UNDERVOLTAGE_RANGE = Range.of(5, 100, 1, PERCENT);
    public static final Range SECOND_HARMONIC_RANGE = Range.of(0, 30, 1, PERCENT);

    private static final Range RESET_RATIO_RANGE = Range.of(0.8, 1, 0.001, NUMBER);

    private Mru() {}

    /** The keys of a calculator whose id is {@code mir.} and the name. */
    public static Keys keys(String name, Class<?> owner, Catalog... shared) {
        return new Keys(
                "mir." + name,
                owner,
                Stream.concat(Stream.of(TEXTS), Stream.of(shared)).toArray(Catalog[]::new));
    }

    public static Message table(String number) {
        return TEXTS.message("cite.table", number);
    }

    /** The heading of a note: the edition, and the tables that it follows. */
    public static Message method(String tables) {
        return TEXTS.message("cite.method", tables);
    }

    public static Coefficient<Time> gradingMarginKey(Keys keys) {
        GradingMargin usual = GradingMargin.DIGITAL_RELAYS;
        return keys.coefficient("grading-margin", SECOND, usual.time().inSeconds(), usual.band());
    }

    public static Variable gradingMargin(Worksheet sheet, Coefficient<Time> key, GradingMargin kind) {
        return sheet.coefficient(key, kind.time().inSeconds(), kind.band());
    }

    /** Chooses an overcurrent pickup within 0.1 to 25 times the CT's rating, in steps of 1 A. */
    public static Setting<Current> choosePickup(SettingDraft<Current> rows, @Nullable CT ct, String ctInput) {
        if (ct == null) {
            return rows.rangeUnknown(TEXTS.message("missing", ctInput)).step(1).choose();
        }
        double rated = ct.primary().inAmperes();
        return rows.range(Range.of(rated / 10, 25 * rated, 1, AMPERE))
                .otherwise("range.other-ct")
                .choose();
    }

    /** The reset ratio of an overcurrent element. */
    public static Setting<Ratio> resetRatio(Worksheet sheet, SettingKey<Ratio> key) {
        return sheet.setting(key)
                .recommended("reset-ratio.usual", 0.935)
                .range(RESET_RATIO_RANGE)
                .choose();
    }

    public static Setting<Time> resetTime(Worksheet sheet, SettingKey<Time> key, Range range) {
        return sheet.setting(key)
                .recommended("reset-time.usual", 0)
                .range(range)
                .choose();
    }

    public static Setting<Ratio> secondHarmonic(Worksheet sheet, SettingKey<Ratio> key) {
        return sheet.setting(key)
                .recommended("second-harmonic.inrush", 10, 10, 15)
                .range(SECOND_HARMONIC_RANGE)
                .choose();
    }

    /** The delay of a stage that trips at once. */
    public static Setting<Time> noDelay(Worksheet sheet, SettingKey<Time> key) {
        return sheet.setting(key)
                .recommended("fast-clearing", 0)
                .range(DELAY_RANGE)
                .choose();
    }

    /** Starts a card with the row that switches its function on. */
    public static CardDraft card(Catalog texts, String title, Message source) {
        return new CardDraft(texts, title, source).flag("card.function-active", true);
    }

    /** The switches that open a stage on most cards. */
    public static CardDraft stageSwitches(CardDraft card, boolean trips) {
        return card.flag("card.stage-on", true).flagByDesign("card.latched").flag("card.trips", trips);
    }
}
