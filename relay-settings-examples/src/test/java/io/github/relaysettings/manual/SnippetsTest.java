package io.github.relaysettings.manual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Every block of Java in the README and the site runs, and prints what the page shows after it. */
class SnippetsTest {
    @TestFactory
    List<DynamicTest> everySnippetRunsAndPrintsWhatItsPageShows(@TempDir Path folder)
            throws IOException, InterruptedException {
        List<Page> pages = Page.all();
        run(pages, folder);
        var tests = new ArrayList<DynamicTest>();
        for (Page page : pages) {
            assertThat(page.examples()).as("blocks found in %s", page.file()).hasSize((int)
                    page.text().lines().filter(line -> line.contains("```java")).count());
            for (Page.Example example : page.examples()) {
                tests.add(dynamicTest(page.nameOf(example), () -> verify(example, page.nameOf(example), folder)));
            }
        }
        assertThat(tests).isNotEmpty();
        return tests;
    }

    private static void verify(Page.Example example, String name, Path folder) throws IOException {
        Path error = folder.resolve(name + ".err");
        assertThat(Files.exists(error) ? Files.readString(error) : "").as(name).isEmpty();
        String printed = Files.readString(folder.resolve(name + ".out")).replace("\r\n", "\n");
        example.output()
                .ifPresent(shown -> assertThat(printed.stripTrailing()).as(name).isEqualTo(shown.stripTrailing()));
    }

    private static void run(List<Page> pages, Path folder) throws IOException, InterruptedException {
        var command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Dfile.encoding=UTF-8",
                "-Djava.awt.headless=true",
                "-Djava.io.tmpdir=" + folder,
                "--class-path",
                System.getProperty("java.class.path"),
                SnippetRunner.class.getName(),
                Path.of("relay-settings.jsh").toAbsolutePath().toString()));
        pages.forEach(page -> command.add(page.file().toString()));
        Path log = folder.resolve("runner.log");
        Process runner = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            assertThat(runner.waitFor()).as(Files.readString(log)).isZero();
        } finally {
            runner.destroy();
        }
    }
}
