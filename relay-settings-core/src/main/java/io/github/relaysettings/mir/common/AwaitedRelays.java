package io.github.relaysettings.mir.common;

import static io.github.relaysettings.quantity.Units.seconds;
import static io.github.relaysettings.worksheet.Formulas.constant;

import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.internal.Catalog;
import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.mir.stage.GradingMargin;
import io.github.relaysettings.mir.stage.OvercurrentStage;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.result.Coefficient;
import io.github.relaysettings.result.Settings;
import io.github.relaysettings.worksheet.Inputs;
import io.github.relaysettings.worksheet.Keys;
import io.github.relaysettings.worksheet.SettingDraft;
import io.github.relaysettings.worksheet.Worksheet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The relays that a delay must outlast by Δt, as a calculator collects them, and the rows that they give. */
public final class AwaitedRelays {
    public static final Catalog TEXTS = Keys.catalog("mir", AwaitedRelays.class);

    private record Relay(String name, Time delay) {}

    private final List<Relay> relays = new ArrayList<>();
    private final List<String> inverseTime = new ArrayList<>();
    private @Nullable Time plainDelay;
    private @Nullable GradingMargin margin = GradingMargin.DIGITAL_RELAYS;
    private boolean declaredNone;

    /** The records that a user gave to {@code downstream}; a missing one is refused. */
    public static <S extends Settings> List<S> given(String owner, S[] relays) {
        return Arrays.stream(Problems.given(owner, "downstream", relays))
                .map(relay -> Problems.given(owner, "downstream", relay))
                .toList();
    }

    public void add(Settings relay, Time delay) {
        relays.add(new Relay(relay.calculation().subject(), delay));
    }

    /** Waits for a stage. The delay of an inverse-time one is only a multiplier, so {@link #check} refuses it. */
    public void add(Settings relay, OvercurrentStage stage) {
        if (stage.curve().isDefinite()) {
            add(relay, stage.delay().value());
        } else {
            inverseTime.add(relay.calculation().subject());
        }
    }

    public void plainDelay(Time delay) {
        plainDelay = delay;
    }

    public void margin(GradingMargin kind) {
        margin = kind;
    }

    /** There is nothing to wait for, which is not the same as not knowing. */
    public void declareNone() {
        declaredNone = true;
    }

    public boolean isEmpty() {
        return relays.isEmpty() && inverseTime.isEmpty() && plainDelay == null;
    }

    public void check(Problems problems) {
        inverseTime.forEach(
                name -> problems.add(
                        "downstream",
                        name,
                        "is an inverse-time relay, which has no one delay; give its time at the least fault that matters to downstreamDelay"));
        Inputs.delay(problems, "downstreamDelay", plainDelay);
        problems.required("gradingMargin", margin);
        problems.check(
                !declaredNone || isEmpty(), "withoutDownstream", "declared", "contradicts the downstream relays given");
    }

    /** Adds a row for each relay, or one that is not evaluated when nothing is known of them. */
    public SettingDraft<Time> rows(Worksheet sheet, SettingDraft<Time> rows, Coefficient<Time> marginKey) {
        if (declaredNone) {
            sheet.given("awaited.none");
        } else if (isEmpty()) {
            rows.atLeast("awaited.longest", Optional.empty(), "downstream, downstreamDelay");
        }
        return knownRows(sheet, rows, marginKey);
    }

    /** Adds a row for each relay that was given, and says nothing when there is none. */
    public SettingDraft<Time> knownRows(Worksheet sheet, SettingDraft<Time> rows, Coefficient<Time> marginKey) {
        for (Relay relay : relays) {
            var delay = sheet.input(sheet.symbol("awaited.relay").at(relay.name()), relay.delay());
            rows.atLeast(sheet.text("awaited.graded", relay.name()), delay.plus(margin(sheet, marginKey)));
        }
        if (plainDelay != null) {
            rows.atLeast(
                    "awaited.longest", sheet.input("awaited.delay", plainDelay).plus(margin(sheet, marginKey)));
        }
        return rows;
    }

    /** Adds the floor of 0.1 s that lets transients die away. */
    public static SettingDraft<Time> outlastTransients(SettingDraft<Time> rows) {
        return rows.atLeast("awaited.transients", constant(seconds(0.1)));
    }

    private Variable margin(Worksheet sheet, Coefficient<Time> key) {
        return Mru.gradingMargin(sheet, key, Objects.requireNonNull(margin));
    }
}
