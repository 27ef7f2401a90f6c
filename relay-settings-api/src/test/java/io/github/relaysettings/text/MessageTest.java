package io.github.relaysettings.text;

import static io.github.relaysettings.quantity.Units.kilovolts;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import org.junit.jupiter.api.Test;

class MessageTest {
    private static final Message GREETING = Message.of("key", "{0} at {1}", "{0} при {1}");

    @Test
    void argumentsArePutIntoTheReadersLanguage() {
        Message message = GREETING.with(1.5, kilovolts(6.3));
        assertThat(message.text(Locale.forLanguageTag("ru-BY"))).isEqualTo("1,5 при 6,3 кВ");
        assertThat(message.text(Locale.GERMAN)).isEqualTo("1.5 at 6.3 kV");
    }

    @Test
    void aUsersTextStaysText() {
        assertThat(GREETING.with("{1} $1 \\", "a\nb")).hasToString("{1} $1 \\ at a\\u000Ab");
        assertThat(Message.verbatim("{0}")).hasToString("{0}");
    }
}
