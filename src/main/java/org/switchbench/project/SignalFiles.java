package org.switchbench.project;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.switchbench.model.KeyPath;

/** The files that a project's signals name: where they are, and how a project should name them. */
@API(status = INTERNAL)
public final class SignalFiles {
    private static final KeyPath SIGNALS = KeyPath.of("signals");

    private SignalFiles() {}

    /** The system resolves any {@code ..}, since the folder may be a link. */
    public static Path locate(String name, @Nullable Path folder) throws IOException {
        try {
            // A project written on Windows must find its files elsewhere too.
            Path path = Path.of(name.replace('\\', '/'));
            if (folder == null && !path.isAbsolute()) {
                throw new IOException("save the project first, so that " + path + " can be found beside it");
            }
            return folder == null ? path : folder.resolve(path);
        } catch (InvalidPathException invalid) {
            throw new IOException("this is not a valid file name", invalid);
        }
    }

    /** A pipe or a device is refused, since reading it might never end. */
    public static TextFile read(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new IOException(file + (Files.exists(file) ? " is not a file" : " does not exist"));
        }
        return TextFile.read(file, Limits.SIGNAL_BYTES);
    }

    /** Each file by the key that names it, whether or not it exists. The text may have any mistakes. */
    public static Map<KeyPath, Path> named(String text, @Nullable Path folder) {
        Map<KeyPath, Path> files = new LinkedHashMap<>();
        for (String signal : signals(text)) {
            KeyPath key = SIGNALS.child(signal).child("file");
            try {
                if (TomlEditor.has(text, key)) {
                    files.put(key, locate(TomlEditor.raw(text, key), folder));
                }
            } catch (IOException nowhere) {
                // Reading the project reports it.
            }
        }
        return files;
    }

    private static List<String> signals(String text) {
        try {
            return TomlEditor.keys(text, SIGNALS);
        } catch (ProjectException unreadable) {
            return List.of();
        }
    }

    /** Where a project file's signals are sought. For a link that is beside what it links to, if they are there. */
    public static Path folderOf(Path project) {
        Path beside = Objects.requireNonNullElse(project.toAbsolutePath().getParent(), project);
        try {
            Path real = Files.isSymbolicLink(project) ? project.toRealPath().getParent() : null;
            return real != null
                            && named(ProjectFiles.read(project), real).values().stream()
                                    .allMatch(Files::exists)
                    ? real
                    : beside;
        } catch (IOException unreadable) {
            return beside;
        }
    }

    /** The name under which a project in a folder finds a file: relative, if the project has a folder. */
    public static String name(Path file, @Nullable Path folder) {
        Path absolute = file.toAbsolutePath();
        try {
            Path real =
                    Objects.requireNonNull(absolute.getParent()).toRealPath().resolve(absolute.getFileName());
            Path from = folder == null ? null : folder.toRealPath();
            // Two paths that share only the root do not move together.
            boolean related = from != null
                    && from.getNameCount() > 0
                    && real.startsWith(from.getRoot().resolve(from.getName(0)));
            return (from != null && related ? from.relativize(real) : real)
                    .toString()
                    .replace(File.separatorChar, '/');
        } catch (IOException missing) {
            return absolute.toString();
        }
    }

    /** The text for another folder, naming the same files. A full name stays, unless the project moves in beside it. */
    public static String moved(String text, @Nullable Path from, Path to) {
        String moved = text;
        for (Map.Entry<KeyPath, Path> named : named(text, from).entrySet()) {
            String name = name(named.getValue(), to);
            boolean relative = !named(text, null).containsKey(named.getKey());
            if (Files.exists(named.getValue()) && (relative || (from == null && !name.startsWith("../")))) {
                moved = TomlEditor.set(moved, named.getKey(), name);
            }
        }
        return moved;
    }

    /** What changes whenever a file does, or when it comes or goes. */
    public static Object stamp(Path file) {
        try {
            // A copy may keep the time of modification, but not that of the change.
            boolean unix = file.getFileSystem().supportedFileAttributeViews().contains("unix");
            return Files.readAttributes(file, unix ? "unix:lastModifiedTime,size,ino,ctime" : "lastModifiedTime,size");
        } catch (IOException missing) {
            return "missing";
        }
    }
}
