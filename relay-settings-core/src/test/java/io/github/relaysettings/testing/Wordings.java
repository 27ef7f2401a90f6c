package io.github.relaysettings.testing;

import io.github.relaysettings.result.Check;
import io.github.relaysettings.result.Setting;
import io.github.relaysettings.result.Settings;
import io.github.relaysettings.text.Message;
import java.util.List;

/** What a result says beside its figures, without that of its parts. */
public final class Wordings {
    private Wordings() {}

    /** The notes, each by what follows "note." in its key. */
    public static List<String> notes(Settings result) {
        return result.calculation().notes().stream()
                .map(note -> note.key().replaceFirst(".*?\\.note\\.", ""))
                .toList();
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

    /** A check's remark in English. */
    public static String advice(Check check) {
        return check.remark().orElseThrow().toString();
    }
}
