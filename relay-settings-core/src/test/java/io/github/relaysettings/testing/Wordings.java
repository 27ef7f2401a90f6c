package io.github.relaysettings.testing;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.relaysettings.result.Check;
import io.github.relaysettings.result.Setting;
import io.github.relaysettings.result.Settings;
import io.github.relaysettings.text.Message;
import java.util.List;
import java.util.stream.Collectors;

/** What a result says beside its figures, without that of its parts. */
public final class Wordings {
    private Wordings() {}

    /** The notes, each by what follows "note." in its key. */
    public static List<String> notes(Settings result) {
        return result.calculation().notes().stream()
                .map(note -> note.key().replaceFirst(".*?\\.note\\.", ""))
                .toList();
    }

    /** The notes in English, a line each. */
    public static String notesText(Settings result) {
        return result.calculation().notes().stream().map(Message::toString).collect(Collectors.joining("\n"));
    }

    /** The givens in English. */
    public static List<String> givens(Settings result) {
        return result.calculation().givens().stream().map(Message::toString).toList();
    }

    /** The reasons of a setting's conditions in English. */
    public static List<String> reasons(Setting<?> setting) {
        return setting.conditions().stream()
                .map(condition -> condition.reason().toString())
                .toList();
    }

    public static String reasonsText(Setting<?> setting) {
        return String.join("\n", reasons(setting));
    }

    /** The one check, of the result or its parts, whose id has this in it. */
    public static Check check(Settings result, String part) {
        List<Check> found = result.checks().stream()
                .filter(check -> check.id().contains(part))
                .toList();
        assertThat(found).as(part).hasSize(1);
        return found.get(0);
    }

    /** A check's remark in English. */
    public static String advice(Check check) {
        return check.remark().orElseThrow().toString();
    }
}
