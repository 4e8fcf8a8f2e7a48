package org.switchbench.export;

import java.io.IOException;
import java.io.OutputStream;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import org.switchbench.expr.Lists;
import org.switchbench.expr.Notation;
import org.switchbench.result.ControlSolution;
import org.switchbench.result.Result;
import org.switchbench.result.Sensitivity;
import org.switchbench.result.Series;
import org.switchbench.result.Switch;
import us.hebi.matlab.mat.format.CharEncoding;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.format.Mat5Writer;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sink;
import us.hebi.matlab.mat.types.Sinks;
import us.hebi.matlab.mat.types.Struct;

/** A MATLAB level 5 file: a column vector for {@code t} and for each quantity, and the rest in the struct {@code result}. */
final class Mat {
    /** MATLAB's namelengthmax, less room for a number that makes a name unique. */
    private static final int LONGEST_NAME = 58;

    private static final Set<String> KEYWORDS = Set.of(
            ("break case catch classdef continue else elseif end for function global if otherwise parfor persistent "
                            + "return spmd switch try while")
                    .split(" ", -1));

    private Mat() {}

    static void write(OutputStream out, String title, Columns columns) throws IOException {
        try (Sink sink = Sinks.wrapNonSeeking(out)) {
            // Compression would have to seek back, and doubles hardly shrink.
            Mat5Writer writer = Mat5.newWriter(sink).setDeflateLevel(Deflater.NO_COMPRESSION);
            writer.writeMat(Mat5.newMatFile());
            writer.writeArray("t", vector(columns.grid().size(), columns.grid()::time));
            Map<String, String> variables = variables(columns.readout().series());
            List<String> names = Lists.map(columns.series(), Series::name);
            List<String> written = Lists.map(names, name -> Objects.requireNonNull(variables.get(name)));
            columns.byColumn(
                    (index, values) -> writer.writeArray(written.get(index), vector(values.length, i -> values[i])));
            writer.writeArray(
                    "result",
                    summary(title, columns.readout().result())
                            .set("quantities", texts(names))
                            .set("variables", texts(written)));
            writer.flush();
        }
    }

    private static Struct summary(String title, Result result) {
        List<Switch> switches = result.switches();
        Struct summary = Mat5.newStruct()
                .set("title", text(title))
                .set("status", text(result.status().keyword()))
                .set("message", text(result.message()))
                .set("fesd_residual", Mat5.newScalar(result.fesdResidual()))
                .set(
                        "switch_times",
                        vector(switches.size(), i -> switches.get(i).time()))
                .set("switch_names", texts(switches.stream().map(Switch::name).toList()))
                .set(
                        "switch_kinds",
                        texts(switches.stream()
                                .map(event -> event.kind().keyword())
                                .toList()));
        ControlSolution control = result.control();
        if (control != null) {
            summary.set("objective", Mat5.newScalar(control.objective()))
                    .set("replay_error", Mat5.newScalar(control.replayError()))
                    .set("control_times", vector(control.times().length, i -> control.times()[i]))
                    .set("control_names", texts(control.controlNames()))
                    .set(
                            "controls",
                            matrix(control.controls(), control.controlNames().size()));
        }
        Sensitivity sensitivity = result.sensitivity();
        if (sensitivity != null) {
            summary.set(
                            "sensitivity",
                            matrix(sensitivity.values(), sensitivity.inputs().size()))
                    .set("sensitivity_inputs", texts(sensitivity.inputs()));
        }
        return summary;
    }

    private static Matrix vector(int size, IntToDoubleFunction values) {
        Matrix vector = Mat5.newMatrix(size, 1);
        for (int i = 0; i < size; i++) {
            vector.setDouble(i, values.applyAsDouble(i));
        }
        return vector;
    }

    private static Matrix matrix(double[][] rows, int width) {
        Matrix matrix = Mat5.newMatrix(rows.length, width);
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j < width; j++) {
                matrix.setDouble(i, j, rows[i][j]);
            }
        }
        return matrix;
    }

    private static Array texts(List<String> texts) {
        Cell cell = Mat5.newCell(texts.size(), 1);
        for (int i = 0; i < texts.size(); i++) {
            cell.set(i, text(texts.get(i)));
        }
        return cell;
    }

    /**
     * MATLAB counts a character beyond U+FFFF as two and SciPy as one, so no length suits both. Such a character is
     * written in its plain form, as 𝜇 is as μ, or else as its number.
     */
    private static Array text(String text) {
        StringBuilder narrow = new StringBuilder();
        text.codePoints()
                .flatMap(c -> Character.isBmpCodePoint(c)
                        ? IntStream.of(c)
                        : Normalizer.normalize(Character.toString(c), Normalizer.Form.NFKC)
                                .codePoints())
                .forEach(c -> narrow.append(
                        Character.isBmpCodePoint(c) && !Character.isSurrogate((char) c)
                                ? Character.toString(c)
                                : Notation.codePoint(c)));
        // Octave cuts UTF-8 short, since it takes the length to be in bytes.
        boolean ascii = narrow.chars().allMatch(c -> c < 128);
        return Mat5.newString(narrow.toString(), ascii ? CharEncoding.Utf8 : CharEncoding.Utf16);
    }

    /** Each quantity's variable. A name that MATLAB takes as it is stays with its owner, whichever are written. */
    private static Map<String, String> variables(List<Series> all) {
        Set<String> taken = new HashSet<>(List.of("t", "result"));
        Map<String, String> variables = new HashMap<>();
        for (Series series : all) {
            if (identifier(series.name(), new HashSet<>()).equals(series.name()) && taken.add(series.name())) {
                variables.put(series.name(), series.name());
            }
        }
        all.forEach(series -> variables.computeIfAbsent(series.name(), name -> identifier(name, taken)));
        return variables;
    }

    /** MATLAB's names are ASCII, so {@code ω₁} becomes {@code omega1}. */
    static String identifier(String name, Set<String> taken) {
        StringBuilder ascii = new StringBuilder();
        Normalizer.normalize(name, Normalizer.Form.NFKD)
                .codePoints()
                .filter(c -> Character.getType(c) != Character.NON_SPACING_MARK)
                .forEach(c -> ascii.append(c < 128 ? Character.toString(c) : letterName(c)));
        String stem = ascii.substring(0, Math.min(ascii.length(), LONGEST_NAME));
        stem = stem.matches("[A-Za-z].*") && !KEYWORDS.contains(stem) ? stem : "x" + stem;
        String unique = stem;
        for (int copy = 2; !taken.add(unique); copy++) {
            unique = stem + "_" + copy;
        }
        return unique;
    }

    private static String letterName(int letter) {
        String full = String.valueOf(Character.getName(letter)).replace("LAMDA", "LAMBDA");
        String word = full.substring(full.lastIndexOf(' ') + 1).replace('-', '_');
        int capitals = Character.isUpperCase(letter) ? 1 : 0;
        return word.substring(0, capitals) + word.substring(capitals).toLowerCase(Locale.ROOT);
    }
}
