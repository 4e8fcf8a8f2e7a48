package org.switchbench.ui.plots;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.switchbench.model.View;
import org.switchbench.ui.state.Workbench;
import org.switchbench.ui.state.Workbenches;

class PlotChoicesTest {
    private static final View.Range WHOLE = new View.Range(0, 8);

    @Test
    void zoomKeepsThePlaceUnderTheMouseAndStaysInside() {
        View.Range half = Zoom.about(WHOLE, WHOLE, 2, 0.5);

        assertThat(half).isEqualTo(new View.Range(1, 5));
        assertThat(Zoom.shifted(half, WHOLE, 5)).isEqualTo(new View.Range(4, 8));
        assertThat(Zoom.about(half, WHOLE, 2, 3)).isNull();
        assertThat(Zoom.about(half, WHOLE, 2, 0).max()).isGreaterThan(2);
    }

    @Test
    void chosenQuantitiesGoIntoTheText(@TempDir Path settings) {
        Workbench workbench =
                Workbenches.direct(settings, Workbenches.CROSSING + "[view]\nplots = [[\"x\"], [\"level\"]]\n");
        PlotStacks stacks = new PlotStacks(workbench);
        stacks.add(2, List.of("lambda_p_1", "lambda_n_1"));
        stacks.remove(1, "level");

        assertThat(workbench.document().project().model().view().plots())
                .containsExactly(List.of("x"), List.of("lambda_p_1", "lambda_n_1"));
    }
}
