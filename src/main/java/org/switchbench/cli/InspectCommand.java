package org.switchbench.cli;

import static org.switchbench.export.JsonOut.object;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.switchbench.dcs.FilippovSystem;
import org.switchbench.dcs.Section;
import org.switchbench.dcs.SignMatrix;
import org.switchbench.dcs.Sizes;
import org.switchbench.dcs.Structure;
import org.switchbench.dcs.StructureReport;
import org.switchbench.dcs.SwitchingFunction;
import org.switchbench.export.JsonOut;
import org.switchbench.export.ModelLatex;
import org.switchbench.project.AtomicFile;
import org.switchbench.project.Project;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "inspect",
        abbreviateSynopsis = true,
        sortOptions = false,
        description = "Check a project, and show its sign matrix, multipliers, equations and problem sizes.",
        footer = {
            "%nExamples:",
            "  switchbench inspect eight-regions --set simulation.lifting=2",
            "  switchbench inspect monoped --out monoped.tex"
        })
final class InspectCommand implements Callable<Integer> {
    private static final String WRITING = "writing the equations";

    @Mixin
    ProjectOptions input = new ProjectOptions();

    @Option(names = "--json", description = "Print JSON.")
    boolean json;

    @Option(names = "--latex", description = "Print LaTeX, to paste into a document that loads amsmath.")
    boolean latex;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Write .txt, .json, or .tex (a whole document). Repeatable.")
    List<Path> files = new ArrayList<>();

    private final Terminal terminal;

    InspectCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        if (json && latex) {
            throw Refusal.of("choose either --json or --latex");
        }
        Project project = input.read(terminal);
        OutputNames.check(files, List.of("txt", "json", "tex"), input.inputs());
        Structure structure = input.solve(project, () -> Structure.of(project.system(), project.lifting()));
        if (json) {
            Map<String, Object> document = terminal.during(WRITING, unused -> document(structure));
            terminal.json(out -> JsonOut.write(out, document));
        } else {
            terminal.print(terminal.during(
                    WRITING, unused -> latex ? StructureReport.latex(structure) : StructureReport.text(structure)));
        }
        for (Path file : files) {
            String extension = OutputNames.extension(file);
            AtomicFile.write(file, out -> {
                if (extension.equals("json")) {
                    JsonOut.write(out, document(structure));
                } else {
                    String text =
                            extension.equals("tex") ? ModelLatex.document(project) : StructureReport.text(structure);
                    out.write(text.getBytes(StandardCharsets.UTF_8));
                }
            });
            terminal.note("Wrote " + file);
        }
        return Cli.SOLVED;
    }

    private static Map<String, Object> document(Structure structure) {
        Map<String, Object> equations = object();
        for (Section section : structure.sections()) {
            List<Map<String, Object>> lines = section.lines().stream()
                    .map(line -> object("text", line.plain(), "latex", line.latex(), "label", line.label()))
                    .toList();
            equations.put(
                    section.topic().name().toLowerCase(Locale.ROOT), object("lines", lines, "note", section.note()));
        }
        return object(
                "format", 1,
                "states", structure.system().stateNames(),
                "switches",
                        structure.system().switches().stream()
                                .map(SwitchingFunction::name)
                                .toList(),
                "sign_matrices",
                        SignMatrix.of(structure.system(), false).stream()
                                .map(InspectCommand::matrix)
                                .toList(),
                "equations", equations,
                "sizes",
                        object(
                                "heaviside",
                                sizes(structure.heavisideSizes()),
                                "stewart",
                                sizes(structure.stewartSizes())));
    }

    private static Map<String, Object> matrix(SignMatrix matrix) {
        List<Map<String, Object>> rows = matrix.rows().stream()
                .map(row -> object(
                        "signs",
                                matrix.columns().stream()
                                        .map(column -> row.signs()[column])
                                        .toList(),
                        "regions",
                                row.regions().stream()
                                        .map(FilippovSystem.Part::name)
                                        .toList(),
                        "occupancy", row.occupancy().name().toLowerCase(Locale.ROOT)))
                .toList();
        return object(
                "group", matrix.group(), "columns", matrix.columns(), "rows", rows, "complete", matrix.complete());
    }

    private static Map<String, Object> sizes(Sizes sizes) {
        return object(
                "n_f", sizes.multipliers(),
                "n_beta", sizes.lifted(),
                "n_alg", sizes.algebraic(),
                "n_comp", sizes.complementarities(),
                "n_eq", sizes.equalities());
    }
}
