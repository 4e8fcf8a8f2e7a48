package org.switchbench.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.switchbench.export.Thumbnails;
import org.switchbench.figure.Theme;
import org.switchbench.model.LessonStep;
import org.switchbench.model.Parameter;
import org.tomlj.Toml;

class SamplesTest {
    @Test
    void theIndexListsEveryFile() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("sample-projects"))) {
            assertThat(files.map(file -> file.getFileName().toString()).filter(name -> name.endsWith(".toml")))
                    .containsExactlyInAnyOrderElementsOf(
                            Samples.names().stream().map(name -> name + ".toml").toList());
        }
    }

    @Test
    void aSampleIsFoundWithOrWithoutItsExtension() {
        assertThat(Samples.find("IRMA.toml")).isPresent().isEqualTo(Samples.find("irma"));
        assertThat(Samples.find("../pom")).isEmpty();
    }

    @Test
    void everySampleHasItsPictures() {
        assertThat(Samples.all())
                .allSatisfy(sample -> assertThat(List.of(Theme.LIGHT, Theme.DARK))
                        .allSatisfy(theme -> assertThat(Path.of(Thumbnails.place(sample, theme)))
                                .as("benchmark.GalleryPictures draws it")
                                .isNotEmptyFile()));
    }

    static List<String> names() {
        return Samples.names();
    }

    @ParameterizedTest
    @MethodSource("names")
    void isStandardTomlAndReadsWithoutWarnings(String name) {
        Sample sample = Samples.find(name).orElseThrow();
        Project project = Project.read(sample.text(), null);

        assertThat(Toml.parse(sample.text()).errors()).isEmpty();
        assertThat(project.warnings()).isEmpty();
        assertThat(sample.summary()).endsWith(".").hasSizeBetween(20, 120);
        for (Parameter parameter : project.model().parameters()) {
            assertThat(parameter.value().value()).isBetween(parameter.min(), parameter.max());
        }
        for (LessonStep step : project.model().lesson()) {
            Project lesson = project.with(step.set());
            step.compare()
                    .forEach(run -> assertThat(lesson.with(run).warnings()).isEmpty());
        }
    }
}
