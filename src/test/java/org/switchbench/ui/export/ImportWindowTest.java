package org.switchbench.ui.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.switchbench.model.KeyPath;
import org.switchbench.project.TomlEditor;
import org.switchbench.result.Result;
import org.switchbench.ui.WindowTest;

class ImportWindowTest extends WindowTest {
    /** x(2) is the integral of the force, once there is one. */
    private static final String PROJECT = "[states]\nx = 0\n[dynamics]\nx = \"force\"\n[simulation]\nhorizon = 2\n";

    private Path data;

    private void drop(String table) throws IOException {
        Path project = Files.writeString(folder.resolve("p.toml"), PROJECT);
        data = Files.writeString(Files.createDirectory(folder.resolve("data")).resolve("f.csv"), table);
        run(() -> frame.opener().open(project));
        run(() -> frame.opener().open(data));
        settle();
    }

    private void choose(String id, int index) {
        run(() -> lookup("#export-" + id).queryComboBox().getSelectionModel().select(index));
        settle();
    }

    private void fill(String id, String text) {
        run(() -> lookup("#" + id).queryTextInputControl().setText(text));
        settle();
    }

    private String problem() {
        return fx(() -> lookup("#export-problem").queryLabeled().getText());
    }

    private Object signal() {
        return TomlEditor.get(fx(workbench.document()::text), KeyPath.of("signals", "force"));
    }

    private double end() {
        settle();
        Result result = fx(workbench.solves()::run).result();
        return result.trajectory().finalState()[0];
    }

    @Test
    void aDroppedTableBecomesASignalThatFollowsItsFile() throws IOException {
        drop(",t,speed,force (N)\n0,0,9,1\n1,2,9,3\n");
        choose("values", 3);
        assertThat(fx(() -> lookup("#export-summary").queryLabeled().getText()))
                .startsWith("2 points from t = 0 to 2, with values from 1 to 3.");
        clickOn("#export-confirm");

        assertThat(end()).isCloseTo(4, within(1e-9));
        assertThat(signal()).isEqualTo(Map.of("file", "data/f.csv", "column", "force (N)", "time", "t"));

        Files.writeString(data, ",t,speed,force (N)\n0,0,9,1\n1,2,9,5\n");
        run(() -> workbench.document().whenRead(project -> {}));
        assertThat(end()).isCloseTo(6, within(1e-9));

        fill("signals-force-column", "3");
        assertThat(signal()).isEqualTo(Map.of("file", "data/f.csv", "column", 3L, "time", "t"));
        assertThat(end()).isCloseTo(18, within(1e-9));
    }

    @Test
    void whatIsUnclearMustBeChosenFirst() throws IOException {
        drop("Sample,force\n1,1\n2,3\n");
        assertThat(problem()).contains("No column is clearly the time");
        choose("time", 2);
        assertThat(problem()).contains("time between two rows");
        fill("export-period", "2");
        fill("export-name", "x");
        assertThat(problem()).contains("'x' is taken");
        assertThat(fx(() -> lookup("#export-confirm").query().isDisabled())).isTrue();
        fill("export-name", "force");
        clickOn("#export-confirm");

        assertThat(end()).isCloseTo(4, within(1e-9));
        assertThat(signal()).isEqualTo(Map.of("file", "data/f.csv", "column", "force", "sample_period", 2L));
    }
}
