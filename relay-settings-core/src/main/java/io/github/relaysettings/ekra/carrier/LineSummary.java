package io.github.relaysettings.ekra.carrier;

import static io.github.relaysettings.ekra.carrier.CarrierKeys.BLOCKING_ANGLE;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.BLOCKING_R;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.BLOCKING_X;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.DI1_BLOCKING;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.DI1_TRIPPING;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.DI2_BLOCKING;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.DI2_TRIPPING;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.FILTER;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.I2_BLOCKING;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.I2_TRIPPING;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.IL_BLOCKING;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.IL_TRIPPING;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.RESTRAINED_BLOCKING;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.RESTRAINED_TRIPPING;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.TAP_R;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.TAP_X;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.TRIPPING_R;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.TRIPPING_X;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.U2_BLOCKING;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.U2_TRIPPING;

import io.github.relaysettings.internal.Languages;
import io.github.relaysettings.internal.print.TextTable;
import io.github.relaysettings.internal.print.Wording;
import io.github.relaysettings.result.Calculation;
import io.github.relaysettings.result.Setting;
import io.github.relaysettings.result.SettingKey;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A line's main settings with a column for each end, short enough for JShell to show whole. */
final class LineSummary {
    private static final List<List<SettingKey<?>>> ROWS = List.of(
            List.of(IL_BLOCKING, IL_TRIPPING),
            List.of(I2_BLOCKING, I2_TRIPPING),
            List.of(U2_BLOCKING, U2_TRIPPING),
            List.of(DI2_BLOCKING, DI2_TRIPPING),
            List.of(DI1_BLOCKING, DI1_TRIPPING),
            List.of(RESTRAINED_BLOCKING, RESTRAINED_TRIPPING),
            List.of(TRIPPING_X, TRIPPING_R),
            List.of(TAP_X, TAP_R),
            List.of(BLOCKING_X, BLOCKING_R),
            List.of(FILTER, BLOCKING_ANGLE));

    private LineSummary() {}

    static String of(Calculation line) {
        var wording = new Wording(Locale.ROOT);
        var table = new TextTable();
        table.row(cells(line, "Primary", end -> Languages.printable(end.subject())));
        for (List<SettingKey<?>> keys : ROWS) {
            if (!values(line, line.parts().get(0), keys).isEmpty()) {
                String label = keys.stream().map(key -> key.symbol().toString()).collect(Collectors.joining(", "));
                table.row(cells(line, label, end -> values(line, end, keys)));
            }
        }
        table.row(cells(line, "Worst check", end -> wording.verdict(end.verdict())));
        var lines = new ArrayList<>(List.of(wording.heading(line)));
        lines.addAll(table.lines("  "));
        lines.add(wording.conclusion(line));
        return String.join("\n", lines);
    }

    private static String values(Calculation line, Calculation end, List<SettingKey<?>> keys) {
        return keys.stream()
                .flatMap(key ->
                        settings(line, end).filter(setting -> setting.key().equals(key)))
                .map(setting -> setting.amount().text(Locale.ROOT))
                .collect(Collectors.joining(", "));
    }

    private static Stream<Setting<?>> settings(Calculation line, Calculation end) {
        return Stream.concat(line.settings().stream(), end.settings().stream());
    }

    private static String[] cells(Calculation line, String label, Function<Calculation, String> ofEnd) {
        return Stream.concat(Stream.of(label), line.parts().stream().map(ofEnd)).toArray(String[]::new);
    }
}
