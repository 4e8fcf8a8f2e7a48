package org.switchbench.export.store;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.switchbench.export.ResultJson;
import org.switchbench.model.Analysis;
import org.switchbench.project.AtomicFile;
import org.switchbench.project.Limits;
import org.switchbench.project.Project;
import org.switchbench.result.Progress;
import org.switchbench.study.BranchStudy;
import org.switchbench.study.OrderStudy;
import org.switchbench.study.ReformulationStudy;
import org.switchbench.study.Study;
import org.switchbench.study.Sweep;

/**
 * The files of a store. The components of these records, and those of the studies, are their keys: a component may be
 * added, but none renamed.
 */
final class StoreFormat {
    static final int FORMAT = 1;

    private static final ObjectMapper JSON = JsonMapper.builder(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxStringLength(Limits.PROJECT_BYTES_WITH_POINTS)
                            .build())
                    .build())
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .enable(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
            .enable(SerializationFeature.INDENT_OUTPUT)
            .build();

    private static final Map<String, Class<? extends Study>> STUDIES = Map.of(
            "order",
            OrderStudy.class,
            "reformulation",
            ReformulationStudy.class,
            "sweep",
            Sweep.class,
            "branch",
            BranchStudy.class);

    record Index(
            int format,
            String shown,
            List<Entry> pinned,
            List<Entry> latest,
            List<String> studies,
            List<Progress> convergence) {}

    record Entry(String file, String analysis, String name, int hue, boolean hidden) {}

    private record StudyFile(String kind, String project, JsonNode study) {}

    private StoreFormat() {}

    static byte[] encode(Index index) throws IOException {
        return JSON.writeValueAsBytes(index);
    }

    static Index index(byte[] content) throws IOException {
        try {
            JsonNode tree = JSON.readTree(content);
            if (tree.path("format").asInt() > FORMAT) {
                throw new IOException("they are in a newer format than this version of Switchbench reads");
            } else if (!tree.isObject()) {
                throw new IOException("their index is damaged");
            }
            return JSON.treeToValue(tree, Index.class);
        } catch (JacksonException broken) {
            throw new IOException("their index is damaged", broken);
        }
    }

    static Analysis analysis(String keyword) throws IOException {
        return Arrays.stream(Analysis.values())
                .filter(known -> known.keyword().equals(keyword))
                .findFirst()
                .orElseThrow(() -> new IOException("this version of Switchbench knows no analysis '" + keyword + "'"));
    }

    /** A run is an ordinary result file. */
    static byte[] encode(Work.KeptRun kept) throws IOException {
        return zipped(out -> ResultJson.write(out, kept.project(), kept.run().result()));
    }

    static byte[] encode(Work.KeptStudy kept) throws IOException {
        String kind = STUDIES.entrySet().stream()
                .filter(known -> known.getValue().isInstance(kept.study()))
                .findFirst()
                .orElseThrow()
                .getKey();
        return zipped(out -> out.write(JSON.writeValueAsBytes(
                new StudyFile(kind, kept.project().selfContainedText(), JSON.valueToTree(kept.study())))));
    }

    static Work.KeptStudy study(Path file) throws IOException {
        try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
            StudyFile read = JSON.readValue(in, StudyFile.class);
            Class<? extends Study> type = STUDIES.get(read.kind);
            if (type == null) {
                throw new IOException("this version of Switchbench knows no study '" + read.kind + "'");
            }
            return new Work.KeptStudy(Project.read(read.project, null), JSON.treeToValue(read.study, type));
        }
    }

    private static byte[] zipped(AtomicFile.Writer<OutputStream> writer) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new BufferedOutputStream(new GZIPOutputStream(bytes))) {
            writer.write(out);
        }
        return bytes.toByteArray();
    }
}
