package org.switchbench.figure.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.switchbench.expr.Lists;
import org.switchbench.figure.Legend;
import org.switchbench.figure.Page;
import org.switchbench.figure.Run;
import org.switchbench.figure.Runs;
import org.switchbench.figure.Theme;
import org.switchbench.model.FigureStyle;
import org.switchbench.model.KeyPath;
import org.switchbench.model.View;
import org.switchbench.project.Overrides;
import org.switchbench.project.Project;
import org.switchbench.project.Samples;
import org.switchbench.project.TomlEditor;
import org.switchbench.result.ErrorEstimate;

/** What an author asks for in {@code [view]}, and what the plots do unasked, at the width of a journal's column. */
class AuthorsPlotsTest {
    private static final double WIDTH = 321;
    private static final double HEIGHT = 283;

    /** x = eᵗ and y = t, until t = 4. */
    private static final String GROWTH = """
            [parameters]
            a = 1
            [states]
            x = 1
            y = 0
            [dynamics]
            x = "a*x"
            y = "a"
            [simulation]
            horizon = 4
            [view]
            """;

    private static Plots plots(String view) {
        return Plots.of(Runs.simulated(GROWTH + view), Theme.PRINT);
    }

    private static Sheet sheet(Plots plots) {
        return Sheet.of(plots, WIDTH, HEIGHT);
    }

    private static List<String> key(Plots plots) {
        return sheet(plots).key.entries().stream().map(Legend.Entry::words).toList();
    }

    /** Whether a colour is drawn at shares of a plot's frame, counted from its lower left corner. */
    private static boolean drawn(Plots plots, double across, double up, Color color) {
        Rectangle2D frame = sheet(plots).frame(0);
        return Runs.difference(
                        plots.toImage(WIDTH, HEIGHT, 4),
                        4 * (frame.getMinX() + across * frame.getWidth()),
                        4 * (frame.getMaxY() - up * frame.getHeight()),
                        color)
                == 0;
    }

    @Test
    void limitsScalesAndColoursPutTheCurveWhereTheySay() {
        Plots logY = plots("""
                plots = [["x"]]
                time = { unit = "ms", scale = 1000, min = 1000, max = 3000 }
                axes.x = { log = true, min = 1, max = "exp(4)" }
                lines.x = { color = "#ff0000" }
                """);
        assertThat(drawn(logY, 0.5, 0.5, Color.RED)).isTrue();
        assertThat(drawn(logY, 0.9, 0.7, Color.RED)).isTrue();
        assertThat(logY.layout(WIDTH, HEIGHT).range()).isEqualTo(new View.Range(1, 3));

        Plots logLog = plots("""
                plots = [["y"]]
                time = { log = true, min = 4e-6 }
                axes.y = { log = true, min = 4e-6, max = 4 }
                """);
        assertThat(List.of(0.05, 0.3, 0.8)).allMatch(share -> drawn(logLog, share, share, Theme.PRINT.series(0)));
    }

    @Test
    void runsDifferInColourWhereQuantitiesDifferInDash() {
        Run other = Runs.simulated(GROWTH.replace("a = 1", "a = 0.5"));
        Plots plots = plots("plots = [[\"x\", \"y\"]]").pinned(List.of(other));
        List<Pen> pens =
                sheet(plots).curves.panels.get(0).lines.stream().map(Line::pen).toList();
        assertThat(pens).hasSize(4).doesNotHaveDuplicates();
        assertThat(pens.get(0).color())
                .isEqualTo(pens.get(1).color())
                .isNotEqualTo(pens.get(2).color());
        assertThat(key(plots)).containsExactly("a = 1", "a = 0.5");
    }

    @Test
    void narrowBandsKeepAKeyUnlessTheyAreHidden() {
        String belt = TomlEditor.remove(Samples.find("stick-slip").orElseThrow().text(), KeyPath.of("view", "lines"));
        assertThat(key(Plots.of(Runs.simulated(belt), Theme.PRINT)))
                .containsExactly("lagging", "sliding", "enter sliding", "leave sliding");
        String worded = Overrides.apply(
                belt,
                List.of(
                        "view.hide=[\"switches\"]",
                        "view.lines.sliding.label=stuck fast",
                        "view.lines.lagging.listed=false"));
        assertThat(key(Plots.of(Runs.simulated(worded), Theme.PRINT))).containsExactly("stuck fast");
    }

    @Test
    void theHatchingOfDoubtCanBeHidden() {
        for (String hide : List.of("", "hide = [\"doubt\"]")) {
            Run run = Runs.simulated(GROWTH + hide);
            Plots plots = Plots.of(
                    new Run(run.system(), run.result().withEstimate(new ErrorEstimate(1, 2)), ""), Theme.PRINT);
            assertThat(key(plots).contains("not to be trusted")).isEqualTo(hide.isEmpty());
            assertThat(drawn(plots, 0.6, 0.93, Color.WHITE)).isEqualTo(!hide.isEmpty());
        }
    }

    @Test
    void aMeasureIsMarkedWhereItIsDecided() {
        Plots plots = plots("plots = [[\"x\"]]\n[measures]\nten = { kind = \"first\", of = \"x\", target = 10 }");
        Line mark = sheet(plots).curves.panels.get(0).lines.get(1);
        assertThat(new double[] {mark.x()[0], mark.y()[0]})
                .containsExactly(new double[] {Math.log(10), 10}, within(1e-6));
        assertThat(key(plots)).containsExactly("ten");
    }

    @Property(tries = 40, seed = "14")
    void noLegendCoversAPlotOrAnotherAndEveryPlotHasALabel(
            @ForAll("samples") String sample,
            @ForAll("places") String place,
            @ForAll @IntRange(min = 300, max = 700) int width) {
        Project project = Project.read(Samples.find(sample).orElseThrow().text(), null)
                .with(List.of("view.legend=" + place, "view.title=A title"));
        Sheet sheet = Sheet.of(Plots.of(Runs.simulated(project.text()), Theme.PRINT), width, 330);
        List<Rectangle2D> parts = new ArrayList<>(Lists.tabulate(sheet.curves.panels.size(), sheet::frame));
        sheet.layout.hotspots().stream()
                .filter(spot -> spot.keys().get(0).toString().startsWith("view.lines"))
                .forEach(spot -> parts.add(spot.area()));
        for (Rectangle2D part : parts) {
            assertThat(new Rectangle2D.Double(0, 0, width, 330).contains(part)).isTrue();
            assertThat(parts).noneMatch(other -> other != part && other.intersects(part));
        }
        assertThat(sheet.curves.panels)
                .allSatisfy(panel -> assertThat(sheet.title(panel)).isNotBlank());
    }

    @Provide
    Arbitrary<String> samples() {
        return Arbitraries.of("servo", "stick-slip", "thrown-block", "irma", "three-blocks", "oscillator");
    }

    @Provide
    Arbitrary<String> places() {
        return Arbitraries.of("auto", "top", "bottom", "right");
    }

    @Test
    void aLegendKeepsItsRunsInOneRowIfThatCostsNoRoom() {
        Legend legend = new Legend(
                Theme.PRINT,
                Lists.join(
                        Lists.tabulate(3, k -> Legend.Entry.line("Kp = " + k, Color.BLACK, Theme.PRINT.stroke(1))),
                        Lists.map(List.of("overshoot", "settling"), name -> Legend.Entry.swatch(name, Color.BLACK))));
        Page page = new Page(Theme.PRINT, "", FigureStyle.Place.TOP, 0, 321, 280).suiting(legend);
        assertThat(legend.hotspots(page.legendArea(legend, page.inner()), KeyPath.ROOT).stream()
                        .collect(Collectors.groupingBy(spot -> spot.area().getY(), TreeMap::new, Collectors.counting()))
                        .values())
                .containsExactly(3L, 2L);
    }
}
