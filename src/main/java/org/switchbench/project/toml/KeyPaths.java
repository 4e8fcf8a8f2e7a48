package org.switchbench.project.toml;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import org.apiguardian.api.API;
import org.switchbench.model.KeyPath;

/** Taking key paths apart. */
@API(status = INTERNAL)
public final class KeyPaths {
    private KeyPaths() {}

    public static int depth(KeyPath path) {
        return path.segments().size();
    }

    static KeyPath head(KeyPath path, int depth) {
        return new KeyPath(path.segments().subList(0, depth));
    }

    static List<Object> tail(KeyPath path, int depth) {
        return path.segments().subList(depth, depth(path));
    }

    public static KeyPath parent(KeyPath path) {
        return head(path, depth(path) - 1);
    }

    public static Object last(KeyPath path) {
        return path.segments().get(depth(path) - 1);
    }

    /** Whether a path is another one or lies inside it. */
    public static boolean within(KeyPath path, KeyPath outer) {
        return depth(path) >= depth(outer)
                && path.segments().subList(0, depth(outer)).equals(outer.segments());
    }
}
