package io.github.relaysettings.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;
import jdk.jshell.SnippetEvent;
import org.junit.jupiter.api.Test;

/** Types the README's first calculation into JShell, after the start-up file, and compares what it shows. */
class ReadmeTest {
    private static final Pattern EXAMPLE = Pattern.compile("```java\n(.*?)```\\s*```text\n(.*?)\n```", Pattern.DOTALL);

    @Test
    void theFirstCalculationShowsItsRealOutput() throws IOException {
        Matcher example = EXAMPLE.matcher(Files.readString(Path.of("../README.md")));
        assertThat(example.find()).isTrue();
        String startUp = Files.readString(Path.of("relay-settings.jsh"));
        var printed = new ByteArrayOutputStream();
        PrintStream console = System.out;
        try (JShell shell = JShell.builder().executionEngine("local").build()) {
            shell.addToClasspath(System.getProperty("java.class.path"));
            System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
            type(shell, startUp + example.group(1));
        } finally {
            System.setOut(console);
        }
        assertThat(printed.toString(StandardCharsets.UTF_8).strip()).isEqualTo(example.group(2));
    }

    private static void type(JShell shell, String script) {
        String rest = script;
        while (!rest.isBlank()) {
            var next = shell.sourceCodeAnalysis().analyzeCompletion(rest);
            SnippetEvent event = shell.eval(next.source()).get(0);
            assertThat(event.status()).as(next.source()).isEqualTo(Snippet.Status.VALID);
            assertThat(event.exception()).as(next.source()).isNull();
            rest = next.remaining();
        }
    }
}
