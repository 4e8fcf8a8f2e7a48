package org.switchbench.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.switchbench.model.KeyPath;
import org.switchbench.project.csv.ColumnName;
import org.switchbench.project.csv.SignalTable;
import org.switchbench.project.toml.RandomToml;

/** Damaged input may be accepted or refused, but only with a placed message. {@code -Dfuzz=N} tries N times as much. */
class FuzzTest {
    private static final int EFFORT = Integer.getInteger("fuzz", 1);

    private static final List<String> DEBRIS = List.of(
            "\"",
            "'",
            "\"\"\"",
            "'''",
            "[",
            "]",
            "[[",
            "]]",
            "{",
            "}",
            "=",
            ",",
            ".",
            "#",
            "\\",
            "\\u",
            "\n",
            "\r",
            "\r\n",
            " ",
            "\t",
            "\0",
            "\u00A0",
            "\uFEFF",
            "θ",
            "𝑦",
            "\uD835",
            "−",
            "²",
            ";",
            "0",
            "-1",
            "1e999",
            "nan",
            "inf",
            "true",
            "1979-05-27",
            "x",
            "a.b");

    private static final List<String> TOKENS = List.of(
            "x",
            "z",
            "vx",
            "t",
            "u",
            "m",
            "half",
            "miss",
            "warm",
            "target",
            "pi",
            "π",
            "0",
            "1",
            "-1",
            "0.5",
            "1e308",
            "1e-320",
            "+",
            "-",
            "*",
            "/",
            "^",
            "**",
            "²",
            "×",
            "(",
            ")",
            ",",
            "sin(",
            "log(",
            "sqrt(",
            "step(",
            "sign(",
            "abs(",
            "min(",
            "atan2(",
            "der(",
            "<=",
            "==",
            "> 0",
            "< 0",
            " and ",
            " or ",
            "not ",
            "otherwise",
            " ",
            "\n");

    private static final List<String> PROJECTS = Stream.concat(
                    Stream.generate(() -> Fixtures.EVERY_KEY).limit(6),
                    Stream.of("stick-slip", "eight-regions", "sliding-mode", "cart-pole")
                            .map(name -> Samples.find(name).orElseThrow().text()))
            .toList();

    private final Random random = new Random(6);
    private final RandomToml toml = new RandomToml(random);

    @Test
    void damagedText() {
        for (int i = 0; i < 300 * EFFORT; i++) {
            readsOrIsRefusedCleanly(damage(toml.pick(PROJECTS)));
        }
    }

    @Test
    void anyValueAtAnyKey() {
        for (int i = 0; i < 200 * EFFORT; i++) {
            String text = toml.pick(PROJECTS);
            KeyPath key = anyKey(text);
            Object value =
                    random.nextBoolean() ? toml.value(2) : toml.pick(List.of(0, -1, 1e308, Double.NaN, "", "x", "t"));
            readsOrIsRefusedCleanly(
                    random.nextInt(4) == 0 ? TomlEditor.remove(text, key) : TomlEditor.set(text, key, value));
        }
    }

    @Test
    void anyFormulaAtAnyKey() {
        for (int i = 0; i < 200 * EFFORT; i++) {
            String formula = random.nextBoolean() ? formula(3) : "";
            for (int count = random.nextInt(formula.isEmpty() ? 8 : 2); count > 0; count--) {
                formula = formula.concat(toml.pick(TOKENS));
            }
            readsOrIsRefusedCleanly(TomlEditor.set(Fixtures.EVERY_KEY, anyKey(Fixtures.EVERY_KEY), formula));
        }
    }

    @Test
    void damagedTablesAndOverrides() {
        for (int i = 0; i < 300 * EFFORT; i++) {
            try {
                SignalTable.Points points = new SignalTable(
                                "s.csv", damage("T\ntime;a;b\n0;1,5;2\n1;\"3\";4\n2;5;6\n"), ColumnName.of("a"))
                        .points(ColumnName.NONE);
                double[][] columns = {points.times(), points.values()};
                assertThat(columns[0]).isSorted().hasSameSizeAs(columns[1]).doesNotContain(Double.NaN);
            } catch (IOException refusal) {
                assertThat(refusal).hasMessageContaining("s.csv");
            }
            try {
                String setting =
                        damage(toml.pick(List.of("states.x.min=2", "view.plots=[['x']]", "regions[1].where=a")));
                assertThat(TomlEditor.has(Overrides.apply(Fixtures.SMALLEST, List.of(setting)), KeyPath.of("states")))
                        .isTrue();
            } catch (ProjectException refusal) {
                assertThat(refusal.diagnostics()).isNotEmpty();
            }
        }
    }

    private String formula(int depth) {
        if (depth == 0 || random.nextInt(4) == 0) {
            return toml.pick(TOKENS.subList(0, TOKENS.indexOf("+")));
        }
        String inner = formula(depth - 1);
        return random.nextBoolean()
                ? toml.pick(List.of("sin", "log", "sqrt", "step", "sign", "abs", "der", "-")) + "(" + inner + ")"
                : inner + toml.pick(List.of("+", "-", "*", "/", "^")) + formula(depth - 1);
    }

    private String damage(String text) {
        StringBuilder damaged = new StringBuilder(text);
        for (int count = 1 + random.nextInt(3); count > 0; count--) {
            int at = random.nextInt(damaged.length() + 1);
            int length = toml.pick(List.of(0, 0, 1, 1, 3, 20, random.nextInt(8) == 0 ? text.length() : 0));
            damaged.replace(at, at + length, random.nextInt(4) == 0 ? "" : toml.pick(DEBRIS));
        }
        return damaged.toString();
    }

    private KeyPath anyKey(String text) {
        List<KeyPath> keys = RandomToml.paths(KeyPath.ROOT, TomlEditor.get(text, KeyPath.ROOT));
        return toml.pick(keys.subList(1, keys.size()));
    }

    private static void readsOrIsRefusedCleanly(String text) {
        try {
            Project project = Project.read(text, Fixtures.FOLDER);
            assertThat(project.system().initialState()).as(text).doesNotContain(Double.NaN);
        } catch (ProjectException refusal) {
            assertThat(refusal.diagnostics()).as(text).isNotEmpty().allSatisfy(error -> {
                assertThat(error.message()).isNotBlank().doesNotContain("Exception");
                assertThat(error.end()).isBetween(error.start(), text.length());
            });
        } catch (RuntimeException crash) {
            throw new AssertionError("a crash on\n" + text, crash);
        }
    }
}
