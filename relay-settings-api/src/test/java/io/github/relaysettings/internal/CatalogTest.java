package io.github.relaysettings.internal;

import static io.github.relaysettings.internal.Samples.EN;
import static io.github.relaysettings.internal.Samples.RU;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CatalogTest {
    private static final Catalog PARENT = catalog(
            "parent",
            "hello = Hello {0}\npickup = I_p | Pickup\nload = I_l | Load",
            "hello = Привет, {0}\npickup = I_с.з | Уставка\nload = I_н | Нагрузка");

    @Test
    void readsMessagesAndSymbolsInBothLanguages() {
        assertThat(PARENT.id()).isEqualTo("parent");
        assertThat(PARENT.message("hello", "W1").text(RU)).isEqualTo("Привет, W1");
        assertThat(List.of(EN, RU))
                .map(locale -> PARENT.symbol("pickup").text(locale) + ":"
                        + PARENT.message("pickup").text(locale))
                .containsExactly("Ip:Pickup", "Iс.з:Уставка");
    }

    @Test
    void aChildInheritsFromItsLastParentFirstAndMayReplaceASymbolWithAMessage() {
        Catalog child = catalog(
                "child",
                "pickup = Plain",
                "pickup = Просто",
                PARENT,
                catalog("later", "hello = Hi", "hello = Здравствуйте"));
        assertThat(child.message("hello").key()).isEqualTo("later.hello");
        assertThat(child.message("pickup").key()).isEqualTo("child.pickup");
        assertThat(child.symbol("load")).isEqualTo(PARENT.symbol("load"));
        assertThatThrownBy(() -> child.symbol("pickup")).hasMessageContainingAll("pickup", "child");
    }

    @ParameterizedTest
    @CsvSource({"a = x, ''", "'', a = x", "a = I | x, a = x"})
    void bundlesThatDisagreeAreRefused(String english, String russian) {
        assertThatThrownBy(() -> catalog("bad", english, russian)).hasMessageContaining("disagree on a");
    }

    @Test
    void aMissingBundleIsNamed() {
        assertThatThrownBy(() -> new Catalog("id", "Texts", file -> null)).hasMessageContaining("Texts_en.properties");
    }

    private static Catalog catalog(String id, String english, String russian, Catalog... parents) {
        return new Catalog(
                id,
                "Texts",
                file -> new ByteArrayInputStream(
                        (file.contains("_ru") ? russian : english).getBytes(StandardCharsets.UTF_8)),
                parents);
    }
}
