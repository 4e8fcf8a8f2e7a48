package org.switchbench.project;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Collection;
import org.apiguardian.api.API;

/** Replaces a file all at once. If the writer throws anything, as it does to cancel, the old file stays as it was. */
public final class AtomicFile {
    private static final int BUFFER_BYTES = 1 << 16;

    /** As many as Linux follows. */
    private static final int MOST_LINKS = 40;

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
        Path target = target(file);
        DraftFile.sweep(target);
        try (DraftFile draft = DraftFile.beside(target, file)) {
            PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
            if (old != null && Files.exists(target)) {
                Files.setPosixFilePermissions(draft.path, old.readAttributes().permissions());
            }
            writer.write(draft.path);
            draft.moveOver(target);
        }
    }

    /** Fails now if a later write is sure to. Returns the file itself, or the one that it links to. */
    public static Path requireWritable(Path file) throws IOException {
        Path target = target(file);
        // Permissions do not tell: the system may refuse for a reason of its own.
        DraftFile.beside(target, file).close();
        return target;
    }

    /** Refuses a file that is one of some inputs, under whatever name. */
    @API(status = INTERNAL)
    public static void requireNoInput(Path file, Collection<Path> inputs) throws IOException {
        for (Path input : inputs) {
            if (Files.exists(file) && Files.exists(input) && Files.isSameFile(file, input)) {
                throw new IOException("cannot write " + file + ": that would replace the input " + input.getFileName()
                        + "; choose another name");
            }
        }
    }

    private static Path target(Path file) throws IOException {
        Path target = file.toAbsolutePath();
        for (int links = 0; Files.isSymbolicLink(target); links++) {
            if (links == MOST_LINKS) {
                throw new IOException("cannot write " + file + ": its links go round in a circle");
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        Path folder = target.getParent();
        // The system follows links that name no path, such as that of standard output.
        boolean exists = Files.exists(file);
        if (exists && !Files.isRegularFile(file)) {
            throw new IOException(
                    "cannot write " + file + ": it is " + (Files.isDirectory(file) ? "a folder" : "not a file"));
        } else if (folder == null || !Files.isDirectory(folder)) {
            throw new IOException("cannot write " + file + ": the folder " + folder + " does not exist");
        } else if (exists && !Files.isWritable(target)) {
            throw new IOException("cannot write " + file + ": it is read-only");
        } else if (!exists && !Files.notExists(target)) {
            throw new IOException("cannot write " + file + ": its name is too long, or its folder may not be entered");
        }
        return exists ? target.toRealPath() : target;
    }
}
