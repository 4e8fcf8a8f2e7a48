package org.switchbench.ui.state;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import javafx.beans.property.BooleanProperty;
import org.switchbench.project.AtomicFile;

/** What is remembered between starts. It is a convenience: a damaged or unwritable file never stops the work. */
public final class Settings {
    /** The key of the folder in which file choosers start. */
    public static final String LAST_FOLDER = "folder";

    private static final System.Logger LOG = System.getLogger(Settings.class.getName());

    private final Path folder;
    private final Properties values = new Properties();

    public Settings(Path folder) {
        this.folder = folder;
        if (Files.isRegularFile(file())) {
            try (InputStream in = Files.newInputStream(file())) {
                values.load(in);
            } catch (IOException | IllegalArgumentException damaged) {
                values.clear();
            }
        }
    }

    /** The platform's place for a user's settings, unless the system property {@code switchbench.home} names one. */
    public static Path defaultFolder() {
        String chosen = System.getProperty("switchbench.home");
        if (chosen != null) {
            return Path.of(chosen);
        }
        Path home = Path.of(System.getProperty("user.home"));
        String system = System.getProperty("os.name");
        if (system.startsWith("Mac")) {
            return home.resolve("Library/Application Support/Switchbench");
        }
        String base = System.getenv(system.startsWith("Windows") ? "APPDATA" : "XDG_CONFIG_HOME");
        return (base == null || base.isBlank() ? home.resolve(".config") : Path.of(base)).resolve("switchbench");
    }

    public Path folder() {
        return folder;
    }

    public String text(String key, String fallback) {
        return values.getProperty(key, fallback);
    }

    public double number(String key, double fallback) {
        try {
            double value = Double.parseDouble(text(key, ""));
            return Double.isFinite(value) ? value : fallback;
        } catch (NumberFormatException missing) {
            return fallback;
        }
    }

    public void put(String key, Object value) {
        values.setProperty(key, value.toString());
    }

    /** Gives a property its remembered value, if there is one, and remembers its changes. */
    public void remember(String key, BooleanProperty property) {
        property.set(Boolean.parseBoolean(text(key, Boolean.toString(property.get()))));
        property.addListener((observable, old, value) -> put(key, value));
    }

    public void save() {
        try {
            Files.createDirectories(folder);
            AtomicFile.write(file(), out -> values.store(out, "Switchbench"));
        } catch (IOException failure) {
            LOG.log(System.Logger.Level.WARNING, "The settings were not saved: " + failure);
        }
    }

    private Path file() {
        return folder.resolve("settings.properties");
    }
}
