package io.github.relaysettings.stress;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Each run has a JVM of its own: in this one the texts and constants are already loaded, under the usual locale and
 * by one thread.
 */
class SameEverywhereTest {
    private static final int ROUNDS = Integer.getInteger("stress.rounds", 1);

    private static List<String> expected;

    @BeforeAll
    static void calculateOnOneThread() throws Exception {
        expected = Transcripts.digests(ROUNDS, 1);
        assertThat(expected).isNotEmpty();
    }

    @ParameterizedTest(name = "{2} threads, default locale {0}-{1}")
    @CsvSource({"en, US, 8", "tr, TR, 1", "ru, RU, 1"})
    void resultsAndExplanationsAreTheSame(String language, String country, String threads, @TempDir Path folder)
            throws Exception {
        Path output = folder.resolve("digests.txt");
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-Duser.language=" + language,
                        "-Duser.country=" + country,
                        "-Dcases=" + System.getProperty("cases", ""),
                        "-classpath",
                        System.getProperty("java.class.path"),
                        Transcripts.class.getName(),
                        output.toString(),
                        Integer.toString(ROUNDS),
                        threads)
                .redirectErrorStream(true)
                .start();
        String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

        assertThat(process.waitFor()).as(printed).isZero();
        List<String> lines = Files.readAllLines(output);
        assertThat(lines.get(0)).isEqualTo(language);
        assertThat(lines.subList(1, lines.size())).containsExactlyElementsOf(expected);
    }
}
