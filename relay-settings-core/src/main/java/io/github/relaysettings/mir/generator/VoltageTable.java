package io.github.relaysettings.mir.generator;

import static io.github.relaysettings.mir.generator.GeneratorOvercurrent.KEYS;
import static io.github.relaysettings.mir.generator.GeneratorOvercurrent.MIN_VOLTAGE_SENSITIVITY;
import static io.github.relaysettings.mir.generator.GeneratorOvercurrent.NEGATIVE_SEQUENCE_FACTOR;
import static io.github.relaysettings.mir.generator.GeneratorOvercurrent.NEGATIVE_SEQUENCE_VOLTAGE;
import static io.github.relaysettings.mir.generator.GeneratorOvercurrent.OUT_OF_STEP_VOLTAGE_FACTOR;
import static io.github.relaysettings.mir.generator.GeneratorOvercurrent.SELF_START_VOLTAGE_FACTOR;
import static io.github.relaysettings.mir.generator.GeneratorOvercurrent.UNDERVOLTAGE;
import static io.github.relaysettings.quantity.Unit.VOLT;
import static io.github.relaysettings.quantity.Units.megawatts;
import static java.util.Objects.requireNonNull;

import io.github.relaysettings.equipment.Generator;
import io.github.relaysettings.equipment.VT;
import io.github.relaysettings.formula.Formula;
import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.mir.common.Mru;
import io.github.relaysettings.mir.common.VoltageControlCard;
import io.github.relaysettings.mir.generator.GeneratorOvercurrent.Release;
import io.github.relaysettings.mir.stage.VoltageControl;
import io.github.relaysettings.quantity.ActivePower;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.quantity.Voltage;
import io.github.relaysettings.result.Check;
import io.github.relaysettings.result.Coefficient;
import io.github.relaysettings.result.Setting;
import io.github.relaysettings.result.SettingCard;
import io.github.relaysettings.text.Message;
import io.github.relaysettings.worksheet.Instruments;
import io.github.relaysettings.worksheet.Worksheet;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The voltage elements of 50/51: which of them the rating calls for, table ЗМ.3, and their sensitivity (ЗМ.16). */
final class VoltageTable {
    /** Above this rating function 46 takes the place of the U2 element. */
    private static final ActivePower LARGE = megawatts(30);

    record Given(
            Generator generator,
            Release release,
            @Nullable VT vt,
            @Nullable Voltage backupVoltage,
            @Nullable Voltage backupNegativeSequence,
            boolean negativeSequenceProtection) {
        boolean controlled() {
            return release != Release.NONE;
        }
    }

    /** The elements in use; the VT is there whenever one of them is. */
    record Elements(
            @Nullable VT vt,
            Optional<VoltageControl> control,
            Optional<Check> undervoltageSensitivity,
            Optional<Check> negativeSequenceSensitivity) {
        Optional<SettingCard> card() {
            return control.map(elements ->
                    VoltageControlCard.of(KEYS.texts(), elements, requireNonNull(vt), "card.undervoltage-stage"));
        }
    }

    private final Given given;
    private final Worksheet sheet;

    VoltageTable(Given given, Worksheet sheet) {
        this.given = given;
        this.sheet = sheet;
    }

    static Release releaseFor(Generator generator) {
        if (Machine.isSmall(generator)) {
            return Release.NONE;
        }
        return generator.ratedPower().compareTo(LARGE) <= 0 ? Release.COMBINED : Release.UNDERVOLTAGE_ONLY;
    }

    Elements calculate() {
        checkScheme();
        if (!given.controlled()) {
            return new Elements(null, Optional.empty(), Optional.empty(), Optional.empty());
        }
        VT vt = requireNonNull(given.vt());
        sheet.given("given.vt", Instruments.describe(vt));
        sheet.cite(Mru.table("ЗМ.3")).citeRanges(Mru.table("ЗТ.12"));
        var rating = sheet.input("vt-voltage", vt.primary());
        var undervoltage = sheet.setting(UNDERVOLTAGE)
                .atMost(
                        "undervoltage.out-of-step",
                        primary("primary-undervoltage", OUT_OF_STEP_VOLTAGE_FACTOR)
                                .over(rating))
                .atMost(
                        "undervoltage.self-start",
                        primary("primary-undervoltage", SELF_START_VOLTAGE_FACTOR)
                                .over(rating))
                .range(Mru.UNDERVOLTAGE_RANGE)
                .choose();
        sheet.note("note.self-start-misprint");
        Optional<Setting<Ratio>> negativeSequence = given.release() == Release.COMBINED
                ? Optional.of(sheet.setting(NEGATIVE_SEQUENCE_VOLTAGE)
                        .atLeast(
                                "negative-sequence-voltage.unbalance",
                                primary("primary-negative-sequence", NEGATIVE_SEQUENCE_FACTOR)
                                        .over(rating))
                        .step(1)
                        .choose())
                : Optional.empty();

        sheet.cite(Mru.table("ЗМ.16"));
        var undervoltageSensitivity = sensitivity(
                "undervoltage-sensitivity",
                Optional.ofNullable(given.backupVoltage())
                        .map(left -> undervoltage.variable().times(rating).over(sheet.input("backup-voltage", left))),
                "backupFaultVoltage");
        var negativeSequenceSensitivity = negativeSequence.map(pickup -> sensitivity(
                "negative-sequence-sensitivity",
                Optional.ofNullable(given.backupNegativeSequence())
                        .map(seen -> sheet.input("backup-negative-sequence", seen)
                                .over(pickup.variable().times(rating))),
                "backupFaultNegativeSequenceVoltage"));
        sheet.note("note.voltage-sensitivity");
        return new Elements(
                vt,
                Optional.of(new VoltageControl(undervoltage, negativeSequence)),
                Optional.of(undervoltageSensitivity),
                negativeSequenceSensitivity);
    }

    private void checkScheme() {
        Release usual = releaseFor(given.generator());
        sheet.given("given.release", describe(given.release()));
        sheet.cite(sheet.text("cite.general"))
                .check("release-fits-rating")
                .advisory()
                .otherwise("release-fits-rating.advice", given.generator().ratedPower(), describe(usual))
                .holds(given.release() == usual);
        if (usual == Release.UNDERVOLTAGE_ONLY) {
            sheet.check("has-function-46")
                    .advisory()
                    .otherwise("has-function-46.advice")
                    .holds(given.negativeSequenceProtection());
        }
    }

    private Message describe(Release release) {
        return sheet.text(
                switch (release) {
                    case NONE -> "release.none";
                    case COMBINED -> "release.combined";
                    case UNDERVOLTAGE_ONLY -> "release.undervoltage";
                });
    }

    private Variable primary(String key, Coefficient<Ratio> share) {
        return sheet.let(key, VOLT, sheet.coefficient(share).times(Machine.ratedVoltage(sheet, given.generator())));
    }

    private Check sensitivity(String key, Optional<Formula> figure, String input) {
        return sheet.check(key)
                .of(figure, input)
                .advisory()
                .otherwise("voltage-sensitivity.advice")
                .atLeast(MIN_VOLTAGE_SENSITIVITY);
    }
}
