package org.switchbench.project.csv;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import org.apiguardian.api.API;

/** A table from which the signal that was asked for cannot be taken. The message can be shown as it is. */
@API(status = INTERNAL)
public final class TableException extends IOException {
    private static final long serialVersionUID = 1L;

    private final String key;

    TableException(String key, String message) {
        super(message);
        this.key = key;
    }

    /** The signal's key that can mend it: {@code file}, {@code column} or {@code time}. */
    public String key() {
        return key;
    }
}
