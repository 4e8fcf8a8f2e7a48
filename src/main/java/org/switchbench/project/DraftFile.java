package org.switchbench.project;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The hidden file in which new content grows. Its writer holds a lock on it, so one without was left by a kill. */
final class DraftFile implements AutoCloseable {
    private static final Pattern NAME = Pattern.compile("\\.switchbench-[0-9a-f]{1,16}\\.tmp");

    /** Beyond any content, since on Windows a lock keeps others from writing where it lies. */
    private static final long LOCKED_BYTE = Long.MAX_VALUE - 1;

    /** A draft is without its lock for an instant after it is made, and again after it is written. */
    private static final long UNLOCKED_MILLIS = 1000;

    /** This process must not try its own drafts: closing any channel to a file drops the process's lock on it. */
    private static final Set<Path> OWN_NAMES = ConcurrentHashMap.newKeySet();

    final Path path;
    private final FileChannel channel;
    private @Nullable FileLock lock;

    private DraftFile(Path path) throws IOException {
        this.path = path;
        channel = FileChannel.open(path, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        OWN_NAMES.add(path.getFileName());
        lock();
    }

    /** {@code asNamed} is what the user calls the target. */
    static DraftFile beside(Path target, Path asNamed) throws IOException {
        try {
            return new DraftFile(target.resolveSibling(".switchbench-"
                    + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp"));
        } catch (FileSystemException refused) {
            String reason = refused.getReason() == null ? "" : " (" + refused.getReason() + ")";
            throw new IOException(
                    "cannot write " + asNamed + ": its folder is read-only or takes no new file" + reason, refused);
        }
    }

    private void lock() {
        try {
            if (lock != null) {
                lock.release();
            }
            lock = channel.tryLock(LOCKED_BYTE, 1, false);
        } catch (IOException noLocks) {
            // On such a file system nobody can sweep either.
            lock = null;
        }
    }

    void moveOver(Path target) throws IOException {
        lock();
        // Without this, a power cut after the rename could leave an empty file.
        channel.force(true);
        Files.move(path, target, StandardCopyOption.ATOMIC_MOVE);
    }

    @Override
    public void close() throws IOException {
        try (channel) {
            Files.deleteIfExists(path);
        } finally {
            OWN_NAMES.remove(path.getFileName());
        }
    }

    /** Deletes the drafts beside a file that nobody is writing. */
    static void sweep(Path target) {
        String[] names = target.resolveSibling(".")
                .toFile()
                .list((folder, name) -> NAME.matcher(name).matches());
        for (String name : names == null ? new String[0] : names) {
            Path draft = target.resolveSibling(name);
            if (!OWN_NAMES.contains(draft.getFileName())
                    && Files.isRegularFile(draft, LinkOption.NOFOLLOW_LINKS)
                    && System.currentTimeMillis() - draft.toFile().lastModified() > UNLOCKED_MILLIS) {
                deleteIfUnlocked(draft);
            }
        }
    }

    private static void deleteIfUnlocked(Path draft) {
        try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
            if (channel.tryLock(LOCKED_BYTE, 1, false) != null) {
                Files.delete(draft);
            }
        } catch (IOException | OverlappingFileLockException notOurs) {
            // It is another user's, or is being swept already.
        }
    }
}
