package org.switchbench.ui.export;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.switchbench.export.Animation;
import org.switchbench.export.PageSize;
import org.switchbench.figure.Figure;
import org.switchbench.figure.Theme;
import org.switchbench.figure.plot.Charts;

/** What a picture shows. */
interface Subject {
    /** For the file's name. */
    String name();

    Figure figure(Theme theme);

    /** Finds the size that suits it. That may look at a whole run, so it is called in the background. */
    default Supplier<PageSize> usualSize() {
        return () -> PageSize.PAGE;
    }

    /** Null if it does not move. */
    default @Nullable Animation animation(Theme theme) {
        return null;
    }

    /** The time that its motion spans. */
    default double duration() {
        return 0;
    }

    static Subject of(String name, Charts charts) {
        return new Subject() {
            @Override
            public String name() {
                return name;
            }

            @Override
            public Figure figure(Theme theme) {
                return charts.in(theme);
            }
        };
    }
}
