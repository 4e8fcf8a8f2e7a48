package org.switchbench.model;

import java.util.Locale;

/** An enum constant that files spell in lower case with hyphens, such as {@code gauss-legendre}. */
public interface Keyword {
    String name();

    default String keyword() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
