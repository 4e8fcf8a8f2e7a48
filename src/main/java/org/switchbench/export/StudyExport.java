package org.switchbench.export;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import org.apiguardian.api.API;
import org.switchbench.export.JsonOut.Numbers;
import org.switchbench.project.AtomicFile;
import org.switchbench.study.BranchStudy;
import org.switchbench.study.Study;
import org.switchbench.study.Sweep;

/** Writes a study's figures as CSV or JSON. */
public final class StudyExport {
    private StudyExport() {}

    public static void write(Path file, Study study) throws IOException {
        DataExport.Format format = DataExport.Format.of(file).orElse(null);
        if (format == DataExport.Format.CSV) {
            AtomicFile.write(
                    file,
                    out -> Csv.table(out, study.table().columns(), study.table().rows()));
        } else if (format == DataExport.Format.JSON) {
            AtomicFile.write(file, out -> json(out, study));
        } else {
            throw new IOException(file + " must end in .csv or .json");
        }
    }

    /** The heading and the first rows of the CSV file. */
    @API(status = INTERNAL)
    public static String preview(Study study, int rows) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Study.Table table = study.table();
        try {
            Csv.table(out, table.columns(), table.rows().stream().limit(rows).toList());
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return out.toString(StandardCharsets.UTF_8);
    }

    /** The table is written column by column, as data frames read it. The stream stays open. */
    public static void json(OutputStream out, Study study) throws IOException {
        Study.Table table = study.table();
        Map<String, Object> document = JsonOut.object(
                "format", ResultDocument.FORMAT,
                "title", study.title(),
                "complete", study.complete(),
                "summary", study.summary(),
                "table",
                        JsonOut.byName(
                                table.columns(),
                                i -> table.rows().stream()
                                        .map(row -> row.get(i))
                                        .toList()));
        if (study instanceof Sweep sweep) {
            document.put("varied", sweep.plan().name());
            document.put("quantity", sweep.plan().quantity());
            document.put(
                    "curves",
                    sweep.runs().stream()
                            .filter(run -> run.times().length > 0)
                            .map(run -> JsonOut.object(
                                    "value", run.value(),
                                    "time", new Numbers(run.times().length, k -> run.times()[k]),
                                    "values", new Numbers(run.values().length, k -> run.values()[k])))
                            .toList());
        }
        if (study instanceof BranchStudy branch) {
            document.putAll(OrbitDocument.of(branch));
        }
        JsonOut.write(out, document);
    }
}
