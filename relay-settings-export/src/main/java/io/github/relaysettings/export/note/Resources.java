package io.github.relaysettings.export.note;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** The text files that ship in this module. */
public final class Resources {
    /** The library's name, for a report to say what made it. */
    public static final String LIBRARY = "Relay Settings";

    public static final String VERSION = text(Resources.class, "version.txt").strip();

    private Resources() {}

    /** A UTF-8 file beside the class. */
    public static String text(Class<?> owner, String file) {
        try (InputStream in = Objects.requireNonNull(owner.getResourceAsStream(file), file)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
