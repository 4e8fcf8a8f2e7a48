package org.switchbench.export.store;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.switchbench.export.ResultJson;
import org.switchbench.export.SavedResult;
import org.switchbench.expr.Lists;
import org.switchbench.figure.Run;
import org.switchbench.model.Analysis;
import org.switchbench.project.AtomicFile;

/**
 * Reads and writes the folder that keeps a project's work: an index, and a file for each run and study, named after its
 * content. An instance remembers the files that it has met, so it encodes each once and removes none that it has not seen.
 */
@API(status = INTERNAL)
public final class RunStore {
    private static final String INDEX = "index.json";
    private static final Pattern FILE = Pattern.compile("(run|study)-[0-9a-f]{16}\\.json\\.gz");

    /** By the identity of a result or a study. */
    private final IdentityHashMap<Object, Encoded> encoded = new IdentityHashMap<>();

    private final Set<String> seenFiles = new HashSet<>();
    private final Set<String> seenIndexes = new HashSet<>();

    private record Encoded(String name, byte[] content) {}

    private interface Step<T> {
        T take() throws IOException;
    }

    /** What could be read, and a sentence on each thing that could not. */
    @API(status = INTERNAL)
    public record Found(Work work, List<String> problems) {}

    /** The folder of a project file: {@code servo.runs} for {@code servo.toml}. */
    public static Path beside(Path project) {
        return project.resolveSibling(
                String.valueOf(project.getFileName()).replaceFirst("(?i)(?<=.)\\.toml$", "") + ".runs");
    }

    public synchronized Found read(Path folder) {
        List<String> problems = new ArrayList<>();
        try {
            if (!Files.isRegularFile(folder.resolve(INDEX))) {
                throw new IOException(Files.exists(folder) ? "their index is missing" : "the folder is missing");
            }
            byte[] content = Files.readAllBytes(folder.resolve(INDEX));
            StoreFormat.Index index = StoreFormat.index(content);
            Work work = new Work(
                    each(index.pinned(), entry -> () -> run(folder, entry), problems),
                    each(index.latest(), entry -> () -> run(folder, entry), problems),
                    each(index.studies(), name -> () -> study(folder, name), problems),
                    Arrays.stream(Analysis.values())
                            .filter(one -> one.keyword().equals(index.shown()))
                            .findFirst()
                            .orElse(Analysis.SIMULATION),
                    Lists.filter(index.convergence(), Objects::nonNull));
            if (problems.isEmpty()) {
                seenIndexes.add(digest(content));
            }
            return new Found(work, problems);
        } catch (IOException failure) {
            return new Found(
                    Work.NONE,
                    List.of("The runs in " + folder.getFileName() + " cannot be read: " + failure.getMessage() + "."));
        }
    }

    private static <E, T> List<T> each(List<E> entries, Function<E, Step<T>> reader, List<String> problems) {
        List<T> read = new ArrayList<>();
        for (E entry : Lists.filter(entries, Objects::nonNull)) {
            try {
                read.add(reader.apply(entry).take());
            } catch (IOException | RuntimeException | OutOfMemoryError failure) {
                problems.add(
                        "A kept run is left out: " + Objects.toString(failure.getMessage(), "it cannot be read") + ".");
            }
        }
        return read;
    }

    private Work.KeptRun run(Path folder, StoreFormat.Entry entry) throws IOException {
        Encoded file = load(folder, entry.file());
        SavedResult saved = ResultJson.read(folder.resolve(file.name));
        Run.Tag tag = new Run.Tag(entry.name(), Math.max(0, entry.hue()), entry.hidden());
        Run run = new Run(saved.project().system(), saved.result(), StoreFormat.analysis(entry.analysis()), tag);
        remember(saved.result(), file);
        return new Work.KeptRun(saved.project(), run);
    }

    private Work.KeptStudy study(Path folder, String name) throws IOException {
        Encoded file = load(folder, name);
        Work.KeptStudy kept = StoreFormat.study(folder.resolve(name));
        remember(kept.study(), file);
        return kept;
    }

    private static Encoded load(Path folder, String name) throws IOException {
        if (!FILE.matcher(name).matches() || !Files.isRegularFile(folder.resolve(name))) {
            throw new IOException(name + " is missing from " + folder.getFileName());
        }
        byte[] content = Files.readAllBytes(folder.resolve(name));
        if (!name.contains(digest(content))) {
            throw new IOException(name + " in " + folder.getFileName() + " is damaged");
        }
        return new Encoded(name, content);
    }

    private void remember(Object subject, Encoded file) {
        encoded.put(subject, file);
        seenFiles.add(file.name);
    }

    /** The index is replaced last and at once, so a failure leaves what was there. Without work the folder goes. */
    public synchronized void write(Path folder, Work work) throws IOException {
        IdentityHashMap<Object, Encoded> files = new IdentityHashMap<>();
        StoreFormat.Index index = new StoreFormat.Index(
                StoreFormat.FORMAT,
                work.shown().keyword(),
                entries(work.pinned(), files),
                entries(work.latest(), files),
                new ArrayList<>(),
                work.convergence());
        for (Work.KeptStudy kept : work.studies()) {
            index.studies().add(encode("study", kept.study(), () -> StoreFormat.encode(kept), files));
        }
        encoded.keySet().retainAll(files.keySet());
        if (work.isEmpty() && !Files.isDirectory(folder)) {
            return;
        } else if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new IOException("cannot write " + folder + ": it is not a folder");
        }
        Files.createDirectories(folder);
        for (Encoded file : files.values()) {
            Path target = folder.resolve(file.name);
            if (!Files.isRegularFile(target) || !Arrays.equals(Files.readAllBytes(target), file.content)) {
                AtomicFile.write(target, out -> out.write(file.content));
            }
        }
        replaceIndex(folder, work.isEmpty() ? null : StoreFormat.encode(index));
        for (String name : seenFiles) {
            if (files.values().stream().noneMatch(file -> file.name.equals(name))) {
                Files.deleteIfExists(folder.resolve(name));
            }
        }
        if (work.isEmpty()) {
            // This fails, as it should, if anything else is in there.
            folder.toFile().delete();
        }
    }

    /** An index that is newer, damaged or another window's is kept under another name. */
    private void replaceIndex(Path folder, byte @Nullable [] content) throws IOException {
        Path index = folder.resolve(INDEX);
        if (Files.isRegularFile(index)) {
            byte[] old = Files.readAllBytes(index);
            if (!seenIndexes.contains(digest(old))) {
                AtomicFile.write(folder.resolve("index-" + digest(old) + ".json"), out -> out.write(old));
            }
        }
        if (content == null) {
            Files.deleteIfExists(index);
        } else {
            seenIndexes.add(digest(content));
            AtomicFile.write(index, out -> out.write(content));
        }
    }

    private List<StoreFormat.Entry> entries(List<Work.KeptRun> runs, IdentityHashMap<Object, Encoded> files)
            throws IOException {
        List<StoreFormat.Entry> entries = new ArrayList<>();
        for (Work.KeptRun kept : runs) {
            String name = encode("run", kept.run().result(), () -> StoreFormat.encode(kept), files);
            Run.Tag tag = kept.run().tag();
            entries.add(
                    new StoreFormat.Entry(name, kept.run().analysis().keyword(), tag.name(), tag.hue(), tag.hidden()));
        }
        return entries;
    }

    private String encode(String kind, Object subject, Step<byte[]> encoding, IdentityHashMap<Object, Encoded> files)
            throws IOException {
        Encoded file = encoded.get(subject);
        if (file == null) {
            byte[] content = encoding.take();
            file = new Encoded(kind + "-" + digest(content) + ".json.gz", content);
            remember(subject, file);
        }
        files.put(subject, file);
        return file.name;
    }

    private static String digest(byte[] content) {
        return UUID.nameUUIDFromBytes(content).toString().replace("-", "").substring(0, 16);
    }
}
