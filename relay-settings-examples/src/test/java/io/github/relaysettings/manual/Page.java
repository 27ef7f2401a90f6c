package io.github.relaysettings.manual;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One Markdown page of the manual, or the README. */
record Page(Path file) {
    /** Maven runs tests in the module's folder. */
    static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

    static final Path SITE = ROOT.resolve("src/site/markdown");

    private static final Pattern JAVA =
            Pattern.compile("^```java\n(.*?)^```$(?:\\s*^```text\n(.*?)^```$)?", Pattern.DOTALL | Pattern.MULTILINE);

    /** A block of Java, the line that it starts on, and the text block right after it, which is what it prints. */
    record Example(int line, String code, Optional<String> output) {}

    static List<Page> all() throws IOException {
        try (Stream<Path> site = Files.list(SITE)) {
            return Stream.concat(
                            Stream.of(ROOT.resolve("README.md")),
                            site.filter(file -> file.toString().endsWith(".md")).sorted())
                    .map(Page::new)
                    .toList();
        }
    }

    String text() throws IOException {
        return Files.readString(file).replace("\r\n", "\n");
    }

    List<Example> examples() throws IOException {
        String text = text();
        return JAVA.matcher(text)
                .results()
                .map(found -> new Example(
                        (int) text.substring(0, found.start()).lines().count() + 1,
                        found.group(1),
                        Optional.ofNullable(found.group(2))))
                .toList();
    }

    String nameOf(Example example) {
        return file.getFileName() + "-" + example.line();
    }
}
