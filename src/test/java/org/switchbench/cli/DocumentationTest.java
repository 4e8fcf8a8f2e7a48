package org.switchbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.switchbench.model.KeyPath;
import org.switchbench.project.Field;
import org.switchbench.project.Schema;
import org.switchbench.project.TomlEditor;
import picocli.CommandLine;

/**
 * Runs the examples in the README and in docs/. A {@code toml} block with states and dynamics is solved, and any other
 * must be valid TOML with known tables. A line in an {@code sh} block that starts with {@code switchbench} is run in an
 * empty folder, unless it is too slow for a test; that one, and one that starts with {@code java -jar}, is only parsed.
 */
class DocumentationTest {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w*)\\R(.*?)^```");
    private static final Pattern COMMAND =
            Pattern.compile("((?:bin/)?switchbench|java .*-jar \\S*switchbench\\.jar)( [^#|>]*)?.*");
    private static final Pattern WORD = Pattern.compile("'([^']*)'|\"([^\"]*)\"|(\\S+)");
    private static final Pattern SLOW =
            Pattern.compile("optimi[sz]e (?!turbo-car)|study reformulation|--repeat|\\.(mp4|gif)|\\$");
    private static final Pattern FILE = Pattern.compile("[\\w./-]+\\.(toml|json|gz|csv|mat|tex|txt|pdf|svg|png)");

    @TempDir
    Path folder;

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Path.of("docs"))) {
            return Stream.concat(Stream.of(Path.of("README.md")), docs.sorted())
                    .filter(page -> page.toString().endsWith(".md") && Files.exists(page))
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void theExamplesWork(Path page) throws IOException {
        for (MatchResult block : BLOCK.matcher(Files.readString(page)).results().toList()) {
            if (block.group(1).equals("toml")) {
                solve(block.group(2));
            } else if (!block.group(1).equals("text")) {
                block.group(2).replaceAll("\\\\\\R", " ").lines().forEach(this::run);
            }
        }
    }

    private void solve(String text) throws IOException {
        List<String> tables = TomlEditor.keys(text, KeyPath.ROOT);
        assertThat(tables).as(text).allMatch(table -> Schema.at(KeyPath.of(table)) != null);
        if (tables.contains("states")
                && Stream.of("dynamics", "regions", "mechanics").anyMatch(tables::contains)) {
            String file =
                    Files.writeString(folder.resolve("example.toml"), text).toString();
            Invocation run = Invocation.of(tables.contains("optimal_control") ? "optimize" : "simulate", file);
            assertThat(run.code()).as("%s%n%s%s", text, run.out(), run.err()).isZero();
        }
    }

    private void run(String line) {
        Matcher command = COMMAND.matcher(line.strip());
        if (!command.matches() || command.group(2) == null || line.contains("$")) {
            return;
        }
        List<String> words = WORD.matcher(command.group(2))
                .results()
                .map(word -> word.group(word.group(1) != null ? 1 : word.group(2) != null ? 2 : 3))
                .toList();
        CommandLine.ParseResult parsed =
                new Cli(System.out, System.err, file -> {}).parser().parseArgs(words.toArray(String[]::new));
        assertThat(parsed.unmatched()).isEmpty();
        List<String> moved = new ArrayList<>();
        boolean runnable =
                command.group(1).endsWith("switchbench") && !SLOW.matcher(line).find();
        for (int i = 0; i < words.size(); i++) {
            String word = words.get(i);
            boolean output = i > 0 && words.get(i - 1).equals("--out");
            if (FILE.matcher(word).matches() && (output || !Files.exists(Path.of(word)))) {
                Path file = folder.resolve(Path.of(word).getFileName());
                // An input that no earlier example made is the reader's own.
                runnable &= output || Files.exists(file);
                word = file.toString();
            }
            moved.add(word);
        }
        if (runnable) {
            Invocation run = Invocation.of(moved.toArray(String[]::new));
            assertThat(run.code()).as("%s%n%s%s", line, run.out(), run.err()).isZero();
        }
    }

    @Test
    void theFileReferenceNamesEveryKeyAndEveryChoice() throws IOException {
        String page = Files.readString(Path.of("docs/file-format.md"));
        assertThat(words(Schema.ROOT))
                .allMatch(word -> Pattern.compile("[`\"\\[{ .]" + word + "[`\"\\], ]")
                        .matcher(page)
                        .find());
    }

    private static Stream<String> words(Field field) {
        return Stream.of(
                        Stream.of(field.key()),
                        field.choices().stream(),
                        field.fields().stream().flatMap(DocumentationTest::words))
                .flatMap(words -> words)
                .filter(word -> !word.isEmpty());
    }
}
