package io.github.relaysettings.mir;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.relaysettings.result.Check;
import io.github.relaysettings.result.Condition;
import io.github.relaysettings.result.Setting;
import io.github.relaysettings.result.Settings;
import io.github.relaysettings.text.Message;
import java.util.List;
import java.util.stream.Collectors;

/** What a result says in English. */
public final class Wording {
    private Wording() {}

    public static String notes(Settings result) {
        return lines(result.calculation().notes());
    }

    public static List<String> givens(Settings result) {
        return result.calculation().givens().stream().map(Message::toString).toList();
    }

    public static String reasons(Setting<?> setting) {
        return lines(setting.conditions().stream().map(Condition::reason).toList());
    }

    /** The one check whose id has this part. */
    public static Check check(Settings result, String part) {
        List<Check> found = result.checks().stream()
                .filter(check -> check.id().contains(part))
                .toList();
        assertThat(found).as(part).hasSize(1);
        return found.get(0);
    }

    private static String lines(List<Message> messages) {
        return messages.stream().map(Message::toString).collect(Collectors.joining("\n"));
    }
}
