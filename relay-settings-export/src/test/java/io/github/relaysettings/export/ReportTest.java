package io.github.relaysettings.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assumptions.assumeThat;

import io.github.relaysettings.InvalidInputException;
import io.github.relaysettings.result.Calculation;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReportTest {
    @TempDir
    Path folder;

    private final Report.Builder builder = Report.builder().add(Samples.differential("T1"));

    @ParameterizedTest
    @CsvSource({"note.html, <!DOCTYPE", "NOTE.DOCX, PK", "v1.2.xlsx, PK", "settings.json, {"})
    void theExtensionChoosesTheFormatAndTheOldFileIsReplaced(String name, String start) throws IOException {
        Path file = Files.writeString(folder.resolve(name), "old");

        assertThat(builder.build().write(file)).isEqualTo(file);

        assertThat(Files.readString(file, StandardCharsets.ISO_8859_1)).startsWith(start);
        assertThat(folder.toFile().list()).containsExactly(name);
    }

    @ParameterizedTest
    @ValueSource(strings = {"note.pdf", "html", "note.html.bak"})
    void anUnknownExtensionIsRefusedWithTheKnownOnes(String name) {
        assertThatThrownBy(() -> builder.build().write(folder.resolve(name)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(".html, .docx, .xlsx, .json");
        assertThat(folder).isEmptyDirectory();
    }

    @ParameterizedTest
    @EnumSource
    void aFailedWriteLeavesTheOldFileAndNoOther(Report.Format format) throws IOException {
        Path old = Files.writeString(folder.resolve("old." + format), "old");
        Report report = builder.add(Samples.differential("T2"))
                .progress((done, total) -> {
                    if (done == 2) {
                        throw new CancellationException();
                    }
                })
                .build();

        assertThatThrownBy(() -> report.write(old)).isInstanceOf(CancellationException.class);
        assertThatThrownBy(() -> report.write(folder.resolve("new." + format)))
                .isInstanceOf(CancellationException.class);

        assertThat(old).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("old." + format);
    }

    @ParameterizedTest
    @EnumSource
    void aFullDiskReachesTheCallerAsItsIoException(Report.Format format) {
        var full = new IOException("No space left");
        var disk = new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                throw full;
            }

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                throw full;
            }
        };

        assertThatThrownBy(() -> builder.build().write(disk, format)).isSameAs(full);
    }

    @ParameterizedTest
    @EnumSource
    void progressCountsEveryPartAndTheStreamStaysOpen(Report.Format format) throws IOException {
        var heard = new ArrayList<String>();
        var out = new ByteArrayOutputStream() {
            @Override
            public void close() {
                heard.add("closed");
            }
        };
        Calculation whole = Samples.calculation(
                "Plant",
                List.of(),
                List.of(),
                List.of(Samples.differential("T2").calculation()));

        builder.add(whole)
                .progress((done, total) -> heard.add(done + "/" + total))
                .build()
                .write(out, format);

        assertThat(heard).containsExactly("1/3", "2/3", "3/3");
    }

    @ParameterizedTest
    @EnumSource(names = {"HTML", "JSON"})
    void equalResultsGiveTheSameBytesUnderAnyDefaultLocale(Report.Format format) throws IOException {
        byte[] first = Written.bytes(builder.build(), format);
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-u-nu-arab"));
        try {
            assertThat(Written.bytes(
                            Report.builder()
                                    .addAll(List.of(Samples.differential("T1")))
                                    .build(),
                            format))
                    .isEqualTo(first);
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void aLinkAndThePermissionsOfTheOldFileSurvive() throws IOException {
        assumeThat(folder.getFileSystem().supportedFileAttributeViews()).contains("posix");
        Path file = Files.writeString(folder.resolve("a.json"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("latest.json"), file);

        builder.build().write(link);

        assertThat(link).isSymbolicLink();
        assertThat(Files.readString(file)).startsWith("{");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-r-----");
    }

    @Test
    void aMissingFolderOrAFolderInTheWayIsNamed() throws IOException {
        Path inTheWay = Files.createDirectory(folder.resolve("note.html"));
        assertThatThrownBy(() -> builder.build().write(folder.resolve("absent/note.html")))
                .isInstanceOf(NoSuchFileException.class)
                .hasMessageContaining("absent");
        assertThatThrownBy(() -> builder.build().write(inTheWay))
                .isInstanceOf(IOException.class)
                .hasMessageContaining("not a regular file");
    }

    @Test
    void everyProblemOfABuilderIsListed() {
        assertThat(catchThrowableOfType(
                                InvalidInputException.class,
                                () -> Report.builder().title(" ").build())
                        .problems())
                .extracting(InvalidInputException.Problem::field)
                .containsExactly("title", "add");
    }

    @Test
    void aBuiltReportDoesNotFollowItsBuilder() {
        Report report = builder.build();
        builder.add(Samples.differential("T2"));
        assertThat(report.charts()).singleElement().asString().startsWith("Chart T1 — ");
    }
}
