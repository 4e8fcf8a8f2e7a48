package org.switchbench.project;

/** A bundled project. Its name is that of its file without {@code .toml}. */
public record Sample(String name, String title, String description, String text) {
    /** The description's first sentence. */
    public String summary() {
        return description.strip().replaceAll("\\s+", " ").split("(?<=[.!?]) (?=\\p{Lu})", 2)[0];
    }
}
