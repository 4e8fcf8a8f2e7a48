package org.switchbench.export;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.switchbench.export.JsonOut.Numbers;
import org.switchbench.figure.Run;
import org.switchbench.fit.Observations;
import org.switchbench.project.Project;
import org.switchbench.project.ProjectException;
import org.switchbench.project.Sample;
import org.switchbench.project.SignalFiles;
import org.switchbench.result.Readout;
import org.switchbench.result.Result;
import org.switchbench.result.Series;
import org.switchbench.result.measure.Measures;

/** Result files. One holds its project's text and its dense output, so that it opens again without solving. */
public final class ResultJson {
    private static final String QUANTITIES = "quantities";
    private static final String RESIDUALS = "residuals";

    private ResultJson() {}

    /** Writes the result on the solver's grid. The stream stays open. */
    public static void write(OutputStream out, Project project, Result result) throws IOException {
        JsonOut.write(out, whole(project, result));
    }

    private static Map<String, Object> whole(Project project, Result result) {
        Grid grid = new Grid(result.trajectory(), 0);
        Map<String, Object> document = summary(project, result);
        document.put("time", new Numbers(grid.size(), grid::time));
        document.put(
                "states",
                JsonOut.byName(
                        result.trajectory().stateNames(), i -> new Numbers(grid.size(), row -> grid.state(row, i))));
        document.put("project", project.selfContainedText());
        document.put("dense", DenseOutput.of(result.trajectory(), grid));
        return document;
    }

    private static Map<String, Object> summary(Project project, Result result) {
        Map<String, Object> document = ResultDocument.of(result);
        document.put("measures", Measures.values(project.system(), result));
        if (result.cycle() != null) {
            document.putAll(OrbitDocument.of(result.cycle()));
            document.put("modes", OrbitDocument.modes(new Run(project.system(), result, "")));
        }
        return document;
    }

    /** Adds further quantities. A resampled file has no dense output: it is for other programs to read. */
    static void write(OutputStream out, Project project, Columns columns, boolean resampled) throws IOException {
        Result result = columns.readout().result();
        Map<String, Object> document = resampled ? summary(project, result) : whole(project, result);
        if (resampled) {
            document.put("time", new Numbers(columns.grid().size(), columns.grid()::time));
            document.put("states", members(columns, columns.readout().series(), true));
            document.put("project", project.selfContainedText());
        }
        document.put(QUANTITIES, members(columns, columns.series(), false));
        if (result.fit() != null) {
            document.put(RESIDUALS, residuals(columns.readout()));
        }
        JsonOut.write(out, document);
    }

    private static Map<String, Object> residuals(Readout fit) {
        Map<String, Object> residuals = JsonOut.object();
        for (Observations measured : Observations.of(fit.system().model())) {
            double[] values = measured.residuals(fit);
            residuals.put(
                    measured.name(),
                    JsonOut.object(
                            "time",
                            new Numbers(values.length, i -> measured.times()[i]),
                            "values",
                            new Numbers(values.length, i -> values[i])));
        }
        return residuals;
    }

    private static JsonOut.Streamed members(Columns source, List<Series> among, boolean states) {
        List<Series> chosen = among.stream()
                .filter(series -> (series.kind() == Series.Kind.STATE) == states)
                .toList();
        return (json, values) -> {
            json.writeStartObject();
            new Columns(source.readout(), source.grid(), chosen, source.monitor()).byColumn((index, column) -> {
                json.writeFieldName(chosen.get(index).name());
                values.value(new Numbers(column.length, row -> column[row]));
            });
            json.writeEndObject();
        };
    }

    /** Reads a result file, gzipped or not. A failure's message can be shown as it is. */
    public static SavedResult read(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new IOException(file + (Files.exists(file) ? " is not a file" : " does not exist"));
        }
        try (InputStream in = Files.newInputStream(file)) {
            JsonIn document = parse(in, file.toString());
            Project project = Project.read(
                    document.get("project").text(), file.toAbsolutePath().getParent());
            return new SavedResult(project, withCaution(ResultDocument.read(document, project.system()), project));
        } catch (JsonProcessingException | EOFException | ZipException broken) {
            throw new IOException(file + " is not JSON, or is cut short", broken);
        } catch (JsonIn.Malformed malformed) {
            throw new IOException(file + " is not a complete result: " + malformed.getMessage(), malformed);
        } catch (ProjectException refused) {
            throw new IOException("the project in " + file + " cannot be read: " + refused.getMessage(), refused);
        }
    }

    /** Release 1.0.0 kept only the name of a long signal's file. */
    private static Result withCaution(Result result, Project project) {
        String note =
                "This result names a signal's file instead of holding its points, so they may differ from those that it was solved with.";
        boolean whole = SignalFiles.named(project.text(), project.folder()).isEmpty();
        return whole || result.notes().contains(note) ? result : result.withNote(note);
    }

    /** The result that comes with a sample, if there is one and it was solved for the sample's present problem. */
    public static Optional<SavedResult> bundled(Sample sample) {
        String name = "/sample-projects/" + sample.name() + ".json.gz";
        try (InputStream in = ResultJson.class.getResourceAsStream(name)) {
            if (in == null) {
                return Optional.empty();
            }
            JsonIn document = parse(in, name);
            Project project = Project.read(sample.text(), null);
            return project.posesSameProblem(document.get("project").text())
                    ? Optional.of(new SavedResult(project, ResultDocument.read(document, project.system())))
                    : Optional.empty();
        } catch (IOException broken) {
            throw new UncheckedIOException(broken);
        }
    }

    private static JsonIn parse(InputStream raw, String name) throws IOException {
        InputStream in = new BufferedInputStream(raw);
        in.mark(2);
        boolean zipped = (in.read() | in.read() << 8) == GZIPInputStream.GZIP_MAGIC;
        in.reset();
        JsonIn document = JsonIn.read(zipped ? new GZIPInputStream(in) : in, Set.of(QUANTITIES, RESIDUALS));
        if (!document.has("format") || !document.has("status")) {
            throw new IOException(name + " is not a Switchbench result");
        } else if (document.get("format").number() > ResultDocument.FORMAT) {
            throw new IOException(name + " is in a newer format than this version of Switchbench reads");
        } else if (!document.has("dense")) {
            throw new IOException(name + " has no dense output; only a result saved on the solver's grid opens again");
        }
        return document;
    }
}
