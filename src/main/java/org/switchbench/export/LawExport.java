package org.switchbench.export;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apiguardian.api.API;
import org.switchbench.control.verify.HeldLaw;
import org.switchbench.expr.Lists;
import org.switchbench.model.Control;
import org.switchbench.model.Model;
import org.switchbench.model.State;
import org.switchbench.project.AtomicFile;
import org.switchbench.result.Feedback;

/** Writes a control law for a rig: at each sample, the controls, the reference state and the gains. */
@API(status = INTERNAL)
public final class LawExport {
    private LawExport() {}

    /** As MAT if the name says so, and otherwise as CSV. */
    public static void write(Path file, Model model, HeldLaw held) throws IOException {
        boolean mat =
                DataExport.Format.of(file).filter(DataExport.Format.MAT::equals).isPresent();
        AtomicFile.write(file, out -> {
            if (mat) {
                Mat.write(out, model, held);
            } else {
                csv(out, model, held.law(), Integer.MAX_VALUE);
            }
        });
    }

    /** The heading and the first rows of the CSV file. */
    public static String preview(Model model, HeldLaw held, int rows) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            csv(out, model, held.law(), rows);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return out.toString(StandardCharsets.UTF_8);
    }

    private static void csv(OutputStream out, Model model, Feedback law, int rows) throws IOException {
        List<String> controls = Lists.map(model.controls(), Control::name);
        List<String> states = Lists.map(model.states(), State::name);
        List<String> headings = new ArrayList<>(Lists.join(List.of("t"), controls, states));
        controls.forEach(control -> states.forEach(state -> headings.add("gain." + control + "." + state)));
        Csv.table(out, headings, Lists.tabulate(Math.min(rows, law.times().length), k -> {
            List<Object> row = new ArrayList<>(List.of(law.times()[k]));
            Arrays.stream(law.controls()[k]).forEach(row::add);
            Arrays.stream(law.states()[k]).forEach(row::add);
            Arrays.stream(law.gains()[k]).flatMapToDouble(Arrays::stream).forEach(row::add);
            return row;
        }));
    }
}
