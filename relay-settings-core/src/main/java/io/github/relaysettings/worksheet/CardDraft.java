package io.github.relaysettings.worksheet;

import static io.github.relaysettings.quantity.Unit.AMPERE;
import static io.github.relaysettings.quantity.Unit.VOLT;

import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.equipment.VT;
import io.github.relaysettings.internal.Catalog;
import io.github.relaysettings.quantity.Amount;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.result.Range;
import io.github.relaysettings.result.Setting;
import io.github.relaysettings.result.SettingCard;
import io.github.relaysettings.text.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A setting card being written, row by row. String arguments are keys of the catalog. */
public final class CardDraft {
    private final Catalog texts;
    private final Message title;
    private final Message source;
    private final List<SettingCard.Row> rows = new ArrayList<>();
    private @Nullable Message section;

    public CardDraft(Catalog texts, String title, Message source) {
        this.texts = texts;
        this.title = texts.message(title);
        this.source = source;
    }

    /** The input or stage that the following rows belong to. */
    public CardDraft section(String key, Object... arguments) {
        section = texts.message(key, arguments);
        return this;
    }

    /** A setting that has no primary and secondary form: a delay, an angle, a share. */
    public CardDraft setting(String name, Setting<?> setting) {
        return setting(name, setting, null, null);
    }

    /** A setting that is entered as calculated, with its primary and secondary forms where they are known. */
    public CardDraft setting(String name, Setting<?> setting, @Nullable Amount primary, @Nullable Amount secondary) {
        return number(
                name,
                setting.id(),
                setting.amount(),
                primary,
                secondary,
                setting.range().orElse(null));
    }

    /** A setting in primary amperes. */
    public CardDraft current(String name, Setting<Current> setting, @Nullable CT ct) {
        return inAmperes(name, setting, setting.value().inAmperes(), ct);
    }

    /** A setting in per unit of a base current. */
    public CardDraft current(String name, Setting<Ratio> setting, Current base, @Nullable CT ct) {
        return inAmperes(name, setting, setting.value().inPerUnit() * base.inAmperes(), ct);
    }

    /** A setting as a share of the VT's rating. */
    public CardDraft voltage(String name, Setting<Ratio> setting, @Nullable VT vt) {
        if (vt == null) {
            return setting(name, setting);
        }
        double share = setting.value().inPerUnit();
        return setting(
                name,
                setting,
                Amount.of(vt.primary().times(share), VOLT),
                Amount.of(vt.secondary().times(share), VOLT));
    }

    /** A number that is not a calculated setting, such as a nameplate value. */
    public CardDraft number(String name, Amount value, @Nullable Range range) {
        return number(name, null, value, null, null, range);
    }

    /** Any number; the range is in the terms of the value. */
    public CardDraft number(
            String name,
            @Nullable String settingId,
            Amount value,
            @Nullable Amount primary,
            @Nullable Amount secondary,
            @Nullable Range range) {
        rows.add(new SettingCard.Row(
                Optional.ofNullable(section),
                texts.message(name),
                Optional.ofNullable(settingId),
                Optional.of(value),
                Optional.empty(),
                Optional.ofNullable(primary),
                Optional.ofNullable(secondary),
                Optional.ofNullable(range),
                Optional.empty()));
        return this;
    }

    public CardDraft option(String name, String option, String choices) {
        return option(name, texts.message(option), texts.message(choices));
    }

    public CardDraft option(String name, Message option, @Nullable Message choices) {
        rows.add(new SettingCard.Row(
                Optional.ofNullable(section),
                texts.message(name),
                Optional.empty(),
                Optional.empty(),
                Optional.of(option),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.ofNullable(choices)));
        return this;
    }

    public CardDraft flag(String name, boolean on) {
        return option(name, on ? "card.on" : "card.off", "card.on-off");
    }

    /** A switch that the methodology leaves to the scheme's designer. */
    public CardDraft flagByDesign(String name) {
        return option(name, "card.by-design", "card.on-off");
    }

    public SettingCard build() {
        return new SettingCard(title, source, rows);
    }

    private CardDraft inAmperes(String name, Setting<?> setting, double primary, @Nullable CT ct) {
        return setting(
                name,
                setting,
                new Amount(primary, AMPERE),
                ct == null ? null : new Amount(primary / ct.ratio(), AMPERE));
    }
}
