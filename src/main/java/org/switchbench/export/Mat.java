package org.switchbench.export;

import java.io.IOException;
import java.io.OutputStream;
import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import org.switchbench.control.verify.HeldLaw;
import org.switchbench.expr.Lists;
import org.switchbench.expr.Notation;
import org.switchbench.model.Control;
import org.switchbench.model.Model;
import org.switchbench.model.State;
import org.switchbench.result.ControlSolution;
import org.switchbench.result.Feedback;
import org.switchbench.result.Result;
import org.switchbench.result.Sensitivity;
import org.switchbench.result.Series;
import org.switchbench.result.Switch;
import org.switchbench.result.measure.Measures;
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
    private Mat() {}

    static void write(OutputStream out, String title, Columns columns) throws IOException {
        try (Sink sink = Sinks.wrapNonSeeking(out)) {
            // Compression would have to seek back, and doubles hardly shrink.
            Mat5Writer writer = Mat5.newWriter(sink).setDeflateLevel(Deflater.NO_COMPRESSION);
            writer.writeMat(Mat5.newMatFile());
            writer.writeArray("t", vector(columns.grid().size(), columns.grid()::time));
            Map<String, String> variables = MatNames.of(columns.readout().series());
            List<String> names = Lists.map(columns.series(), Series::name);
            List<String> written = Lists.map(names, name -> Objects.requireNonNull(variables.get(name)));
            columns.byColumn(
                    (index, values) -> writer.writeArray(written.get(index), vector(values.length, i -> values[i])));
            Map<String, Double> measures = Measures.values(
                    columns.readout().system(), columns.readout().result());
            writer.writeArray(
                    "result",
                    summary(title, columns.readout().result())
                            .set("measure_names", texts(List.copyOf(measures.keySet())))
                            .set("measures", vector(measures.size(), List.copyOf(measures.values())::get))
                            .set("quantities", texts(names))
                            .set("variables", texts(written)));
            writer.flush();
        }
    }

    /** The arrays of a control law, with a sample in each row. */
    static void write(OutputStream out, Model model, HeldLaw held) throws IOException {
        Feedback law = held.law();
        List<Control> controls = model.controls();
        int states = model.states().size();
        Matrix gains = Mat5.newMatrix(new int[] {law.times().length, controls.size(), states});
        for (int k = 0; k < law.times().length; k++) {
            for (int c = 0; c < controls.size(); c++) {
                for (int i = 0; i < states; i++) {
                    gains.setDouble(new int[] {k, c, i}, law.gains()[k][c][i]);
                }
            }
        }
        try (Sink sink = Sinks.wrapNonSeeking(out)) {
            Mat5.newWriter(sink)
                    .setDeflateLevel(Deflater.NO_COMPRESSION)
                    .writeMat(Mat5.newMatFile()
                            .addArray("t", vector(law.times().length, k -> law.times()[k]))
                            .addArray("controls", matrix(law.controls(), controls.size()))
                            .addArray("states", matrix(law.states(), states))
                            .addArray("gains", gains)
                            .addArray("control_names", texts(Lists.map(controls, Control::name)))
                            .addArray("state_names", texts(Lists.map(model.states(), State::name)))
                            .addArray(
                                    "control_min",
                                    vector(controls.size(), c -> controls.get(c).min()))
                            .addArray(
                                    "control_max",
                                    vector(controls.size(), c -> controls.get(c).max()))
                            .addArray("period", Mat5.newScalar(held.period()))
                            .addArray("horizon", Mat5.newScalar(held.horizon()))
                            .addArray("playback_error", Mat5.newScalar(held.error())))
                    .flush();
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
}
