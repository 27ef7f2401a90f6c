package io.github.relaysettings.manual;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.relaysettings.result.Setting;
import io.github.relaysettings.result.UsedCoefficient;
import io.github.relaysettings.study.Study;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the reference to the code. The page lists every id, so it also pins them. */
class ReferenceTest {
    private static final Page PAGE = new Page(Page.SITE.resolve("reference.md"));
    private static final Pattern ID = Pattern.compile("^\\| `[A-Z0-9_]+` \\| `([^`]+)` \\|", Pattern.MULTILINE);
    private static final List<Sample> SAMPLES = Sample.all();

    @Test
    void thePageIsWhatTheCodeGives() throws IOException, ReflectiveOperationException {
        String fresh = Reference.of(SAMPLES, Publication.all());
        assertThat(idsIn(fresh))
                .as("Users store ids, so none may go. To drop one on purpose, delete its row from reference.md.")
                .containsAll(idsIn(PAGE.text()));
        if (Boolean.getBoolean("reference.write")) {
            Files.writeString(PAGE.file(), fresh);
        }
        assertThat(PAGE.file())
                .as("To rewrite the page: mvn test -Dquick -Dtest=ReferenceTest -Dreference.write=true")
                .usingCharset(StandardCharsets.UTF_8)
                .hasContent(fresh);
    }

    @Test
    void everyCalculatorHasASample() {
        // A study cites nothing but what its relays do.
        var calculators = Api.DOORS.stream()
                .filter(door -> door != Study.class)
                .flatMap(door -> Api.calculators(door).stream())
                .toList();
        assertThat(SAMPLES.stream().<Class<?>>map(Sample::calculator).toList()).containsAll(calculators);
    }

    @Test
    void everySettingAndCoefficientOfAResultIsListed() throws IOException, ReflectiveOperationException {
        List<String> used = SAMPLES.stream()
                .flatMap(sample -> sample.result().calculation().andParts().stream())
                .flatMap(part -> Stream.concat(
                        part.settings().stream().map(Setting::id),
                        part.coefficients().stream().map(UsedCoefficient::id)))
                .distinct()
                .toList();
        assertThat(used).isSubsetOf(idsIn(Reference.of(SAMPLES, Publication.all())));
    }

    private static List<String> idsIn(String page) {
        return ID.matcher(page).results().map(row -> row.group(1)).toList();
    }
}
