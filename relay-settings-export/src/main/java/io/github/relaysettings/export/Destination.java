package io.github.relaysettings.export;

import io.github.relaysettings.internal.Problems;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Locale;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Where output goes: a file that is replaced whole or not at all, or a stream that stays the caller's. */
final class Destination {
    private static final int BUFFER = 1 << 16;

    private Destination() {}

    @FunctionalInterface
    interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** The format whose name is the file's extension, in either case. */
    static <F extends Enum<F>> F format(String owner, Path file, F[] known) {
        String name = String.valueOf(Problems.given(owner, "file", file).getFileName())
                .toLowerCase(Locale.ROOT);
        var extensions = new StringJoiner(", ");
        for (F format : known) {
            String extension = "." + format.name().toLowerCase(Locale.ROOT);
            if (name.endsWith(extension)) {
                return format;
            }
            extensions.add(extension);
        }
        throw Problems.single(owner, "file", file, "must end in one of " + extensions);
    }

    static Path replace(Path file, Content content) throws IOException {
        boolean exists = Files.exists(file);
        // The real path, so that a link keeps pointing at the report.
        Path target = exists ? file.toRealPath() : file.toAbsolutePath();
        if (exists && !Files.isRegularFile(target)) {
            throw new FileSystemException(file.toString(), null, "not a regular file");
        } else if (exists && !Files.isWritable(target)) {
            throw new AccessDeniedException(file.toString());
        } else if (!Files.isDirectory(Objects.requireNonNull(target.getParent()))) {
            throw new NoSuchFileException(file.toString(), null, "its folder does not exist");
        }
        // Files.createTempFile would leave a new report readable by its owner alone.
        Path draft = target.resolveSibling("." + UUID.randomUUID() + ".tmp");
        try {
            try (var channel = FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                var permissions = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
                if (exists && permissions != null) {
                    permissions.setPermissions(Files.getPosixFilePermissions(target));
                }
                content.writeTo(Channels.newOutputStream(channel));
                channel.force(false);
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
        } finally {
            Files.deleteIfExists(draft);
        }
        return file;
    }

    /** Buffers the stream, shields it from writers that close what they are given, and reports its own failure. */
    static void borrow(OutputStream out, Content content) throws IOException {
        var guard = new Guard(out);
        try {
            var buffered = new BufferedOutputStream(guard, BUFFER);
            content.writeTo(buffered);
            buffered.flush();
        } catch (IOException | RuntimeException e) {
            guard.rethrow();
            throw e;
        }
        guard.rethrow();
    }

    /** POI logs some I/O errors and throws something unchecked in their place, so the first one is kept here. */
    private static final class Guard extends OutputStream {
        private final OutputStream out;
        private @Nullable IOException failure;

        Guard(OutputStream out) {
            this.out = out;
        }

        @Override
        public void write(int value) throws IOException {
            watch(stream -> stream.write(value));
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            watch(stream -> stream.write(bytes, offset, length));
        }

        @Override
        public void flush() throws IOException {
            watch(OutputStream::flush);
        }

        void rethrow() throws IOException {
            if (failure != null) {
                throw failure;
            }
        }

        private void watch(Content action) throws IOException {
            if (failure != null) {
                throw new IOException("The stream has already failed");
            }
            try {
                action.writeTo(out);
            } catch (IOException e) {
                failure = e;
                throw e;
            }
        }
    }
}
