package org.switchbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LicencesTest {
    /** The build makes a folder for each library in the jar, with the licence files that the library ships. */
    @Test
    void everyLibraryInTheJarHasItsLicenceThere() throws IOException {
        File[] gathered = Path.of("target/classes/META-INF/licences").toFile().listFiles();
        Set<String> covered = new HashSet<>();
        Set<String> lacking = new HashSet<>();
        for (File entry : gathered) {
            if (entry.isFile()) {
                covered.addAll(List.of(Files.readAllLines(entry.toPath())
                        .get(0)
                        .replace("Artifacts: ", "")
                        .split(", ")));
            } else if (Stream.of(entry.list()).noneMatch(name -> name.startsWith("LICENSE"))) {
                lacking.add(entry.getName().replaceFirst("^(javafx-[a-z]+)-.*", "$1"));
            }
        }
        assertThat(lacking)
                .as("libraries that ship no licence need a file in licences/")
                .isNotEmpty();
        assertThat(covered).containsExactlyInAnyOrderElementsOf(lacking);
    }
}
