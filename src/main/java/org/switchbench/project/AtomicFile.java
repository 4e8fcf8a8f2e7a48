package org.switchbench.project;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;

/** Replaces a file all at once. If the writer throws anything, as it does to cancel, the old file stays as it was. */
public final class AtomicFile {
    private static final int BUFFER_BYTES = 1 << 16;

    /** Makes a file's new content. */
    @FunctionalInterface
    public interface Writer<T> {
        void write(T destination) throws IOException;
    }

    private AtomicFile() {}

    public static void write(Path file, Writer<OutputStream> writer) throws IOException {
        replace(file, draft -> {
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft), BUFFER_BYTES)) {
                writer.write(out);
            }
        });
    }

    /** For a writer that needs to seek: it is given an empty file beside the real one. */
    public static void replace(Path file, Writer<Path> writer) throws IOException {
        Path target = requireWritable(file);
        Path draft = target.resolveSibling(
                ".switchbench-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        try {
            Files.createFile(draft);
        } catch (AccessDeniedException denied) {
            throw new IOException("cannot write " + file + ": its folder is read-only", denied);
        }
        try {
            PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
            if (old != null && Files.exists(target)) {
                Files.setPosixFilePermissions(draft, old.readAttributes().permissions());
            }
            writer.write(draft);
            // Without this, a power cut after the rename could leave an empty file.
            try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                channel.force(true);
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** Fails now if a later write is sure to. Returns the file itself, or the one that it links to. */
    public static Path requireWritable(Path file) throws IOException {
        boolean exists = Files.exists(file);
        Path target = exists ? file.toRealPath() : file.toAbsolutePath();
        Path folder = target.getParent();
        if (exists && !Files.isRegularFile(target)) {
            throw new IOException(
                    "cannot write " + file + ": it is " + (Files.isDirectory(target) ? "a folder" : "not a file"));
        } else if (folder == null || !Files.isDirectory(folder)) {
            throw new IOException("cannot write " + file + ": the folder " + folder + " does not exist");
        } else if (exists && !Files.isWritable(target)) {
            throw new IOException("cannot write " + file + ": it is read-only");
        }
        return target;
    }
}
