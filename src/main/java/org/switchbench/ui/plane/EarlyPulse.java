package org.switchbench.ui.plane;

import java.lang.reflect.Method;
import java.util.concurrent.TimeUnit;
import javafx.application.ConditionalFeature;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;

/**
 * Has JavaFX show a change now instead of at its next pulse, which may be 16 ms away. JavaFX has no public way to ask,
 * so where its toolkit cannot be reached, the change waits as usual.
 */
final class EarlyPulse {
    /** A fast mouse on a fast machine should not cause more frames than any screen can show. */
    private static final long SHORTEST_GAP = TimeUnit.MILLISECONDS.toNanos(7);

    private @Nullable Object toolkit;
    private @Nullable Method post;
    private long last = System.nanoTime() - SHORTEST_GAP;

    EarlyPulse() {
        // A graphics card keeps step with the screen, and an early frame would only queue up behind the last.
        if (Platform.isSupported(ConditionalFeature.SCENE3D)) {
            return;
        }
        try {
            Object found = Class.forName("com.sun.javafx.tk.Toolkit")
                    .getMethod("getToolkit")
                    .invoke(null);
            Method method = found.getClass().getDeclaredMethod("postPulse");
            method.setAccessible(true);
            toolkit = found;
            post = method;
        } catch (ReflectiveOperationException | RuntimeException unreachable) {
            post = null;
        }
    }

    /** Returns whether a pulse was asked for. */
    boolean request() {
        if (post == null || System.nanoTime() - last < SHORTEST_GAP) {
            return false;
        }
        last = System.nanoTime();
        try {
            post.invoke(toolkit);
            return true;
        } catch (ReflectiveOperationException unreachable) {
            post = null;
            return false;
        }
    }
}
