package org.switchbench.ui.gallery;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.material2.Material2AL;
import org.switchbench.model.KeyPath;
import org.switchbench.project.Sample;
import org.switchbench.project.Samples;
import org.switchbench.project.TomlEditor;
import org.switchbench.ui.controls.Buttons;
import org.switchbench.ui.controls.Command;
import org.switchbench.ui.controls.Logo;
import org.switchbench.ui.controls.Showing;
import org.switchbench.ui.files.Opener;
import org.switchbench.ui.files.RecentFiles;
import org.switchbench.ui.state.Newest;
import org.switchbench.ui.state.Workbench;

/** The first page. One click on a sample gives a running picture. */
public final class Gallery extends ScrollPane {
    /** So many of the samples, from the top of their index, are the ones to try first. */
    private static final int FEATURED = 5;

    private static final double GAP = 14;
    private static final double LEAST_CARD_WIDTH = 225;

    private final Opener opener;
    private final Workbench workbench;
    private final VBox page = new VBox();
    private final List<Card> cards = new ArrayList<>();

    private boolean requested;

    private record Shelves(List<Sample> all, List<Sample> simulations, List<Sample> optimal, List<Sample> lessons) {}

    public Gallery(Workbench workbench, Opener opener, RecentFiles recent) {
        this.opener = opener;
        this.workbench = workbench;
        getStyleClass().add("gallery");
        page.getStyleClass().add("gallery-page");
        page.getChildren().addAll(welcome(), recent(recent));
        page.setMinWidth(0);
        page.widthProperty().subscribe(this::fitCards);
        setContent(page);
        setFitToWidth(true);
        Showing.whileShown(this, this::load);
    }

    private static boolean optimal(Sample sample) {
        return TomlEditor.has(sample.text(), KeyPath.of("optimal_control"));
    }

    /** A sample that is first of all a lesson says so in its name. */
    private static Shelves shelves() {
        List<Sample> all = Samples.all();
        Map<Boolean, List<Sample>> plain = all.stream()
                .skip(FEATURED)
                .filter(sample -> !sample.name().startsWith("lesson-"))
                .collect(Collectors.partitioningBy(Gallery::optimal));
        List<Sample> lessons = all.stream()
                .filter(sample -> TomlEditor.has(sample.text(), KeyPath.of("lesson")))
                .sorted(Comparator.comparing(Gallery::optimal))
                .toList();
        return new Shelves(all, plain.getOrDefault(false, List.of()), plain.getOrDefault(true, List.of()), lessons);
    }

    private void load() {
        if (requested) {
            return;
        }
        requested = true;
        // A turn later, so that at the start the window is up before the samples are read.
        workbench.threads().ui().execute(() -> new Newest(workbench.threads()).submit(Gallery::shelves, this::fill));
    }

    private void fill(Shelves shelves) {
        shelf("Start here", "sample-", shelves.all().stream().limit(FEATURED).toList(), opener::open);
        shelf("Optimal control", "sample-", shelves.optimal(), opener::open);
        shelf("Simulation", "sample-", shelves.simulations(), opener::open);
        shelf("Lessons", "teach-", shelves.lessons(), opener::openLesson);
        fitCards();
    }

    private Node welcome() {
        Label name = new Label("Switchbench");
        name.getStyleClass().add(Styles.TITLE_2);
        Label line = new Label("Simulate, optimise and teach systems that switch. Pick a sample, or draw your own.");
        line.getStyleClass().add(Styles.TEXT_MUTED);
        Button create =
                new Command("New", opener::newProject).keys("Shortcut+N").labelledButton(Material2AL.ADD);
        create.setId("new");
        create.getStyleClass().add(Styles.ACCENT);
        Button open = new Command("Open…", opener::choose).keys("Shortcut+O").labelledButton(Material2AL.FOLDER_OPEN);
        VBox words = new VBox(2, name, line);
        words.setAlignment(Pos.CENTER_LEFT);
        HBox row = new HBox(Logo.view(64), words, Buttons.spacer(), create, open);
        row.getStyleClass().add("welcome");
        return row;
    }

    private Node recent(RecentFiles recent) {
        FlowPane files = new FlowPane();
        files.getStyleClass().add("recent");
        VBox section = new VBox(10, heading("Recent"), files);
        section.managedProperty().bind(section.visibleProperty());
        Runnable fill = () -> {
            section.setVisible(!recent.files().isEmpty());
            files.getChildren().clear();
            for (Path file : recent.files()) {
                Button button = new Button(String.valueOf(file.getFileName()), new FontIcon(Material2AL.HISTORY));
                button.setMnemonicParsing(false);
                button.setOnAction(event -> opener.open(file));
                files.getChildren().add(Buttons.describe(button, file.toString()));
            }
        };
        recent.files().subscribe(fill);
        fill.run();
        return section;
    }

    private void shelf(String title, String idPrefix, List<Sample> shown, Consumer<Sample> open) {
        FlowPane row = new FlowPane(GAP, GAP);
        for (Sample sample : shown) {
            Card card = new Card(
                    sample,
                    workbench.appearance().themeProperty().map(theme -> SamplePictures.of(sample, theme)),
                    () -> open.accept(sample));
            card.setId(idPrefix + sample.name());
            card.focusVisibleProperty().subscribe(focused -> {
                if (focused) {
                    scrollTo(card);
                }
            });
            cards.add(card);
            row.getChildren().add(card);
        }
        if (!shown.isEmpty()) {
            page.getChildren().addAll(heading(title), row);
        }
    }

    private void scrollTo(Card card) {
        double middle =
                page.sceneToLocal(card.localToScene(0, card.getHeight() / 2)).getY();
        double window = getViewportBounds().getHeight();
        setVvalue(Math.max(0, Math.min(1, (middle - window / 2) / Math.max(1, page.getHeight() - window))));
    }

    /** The cards stretch so that whole columns fill the page. */
    private void fitCards() {
        double room = page.getWidth() - page.snappedLeftInset() - page.snappedRightInset() - 1;
        double columns = Math.max(1, Math.floor((room + GAP) / (LEAST_CARD_WIDTH + GAP)));
        cards.forEach(card -> card.fit(Math.max(LEAST_CARD_WIDTH, Math.floor((room + GAP) / columns - GAP))));
    }

    private static Label heading(String title) {
        Label heading = new Label(title);
        heading.getStyleClass().add("section");
        return heading;
    }
}
