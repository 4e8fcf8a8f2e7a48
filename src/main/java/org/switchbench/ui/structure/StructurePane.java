package org.switchbench.ui.structure;

import java.nio.file.Path;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.switchbench.dcs.Section;
import org.switchbench.dcs.Section.Topic;
import org.switchbench.dcs.StructureReport;
import org.switchbench.expr.Notation;
import org.switchbench.model.LessonStep.Part;
import org.switchbench.project.Project;
import org.switchbench.ui.controls.Buttons;
import org.switchbench.ui.controls.Calm;
import org.switchbench.ui.controls.Scrolling;
import org.switchbench.ui.controls.Showing;
import org.switchbench.ui.state.Document;
import org.switchbench.ui.state.Newest;
import org.switchbench.ui.state.Run;
import org.switchbench.ui.state.Workbench;

/** The Structure pane: what the model has become, from its sign matrix to its complementarity systems. */
public final class StructurePane extends ScrollPane {
    private static final Set<Topic> FIRST_SEEN = Set.of(
            Topic.SWITCHING_FUNCTIONS,
            Topic.THETA,
            Topic.LIFTED,
            Topic.ALGEBRAIC,
            Topic.EVENTS,
            Topic.OPTIMAL_CONTROL,
            Topic.FIT,
            Topic.ORBIT);

    /** The deepest lifting that gets a button; the forms take any. */
    private static final int DEEPEST = 5;

    private record Update(
            @Nullable Snapshot snapshot, @Nullable Readings readings) {}

    private final Workbench workbench;
    private final Newest updates;
    private final VBox page = new VBox();
    private final VBox matrices = new VBox();
    private final ToggleButton compactButton =
            Buttons.describe(new ToggleButton("Compact"), "One row for each term of θ; a dot is either sign");
    private final HBox lifting = new HBox();
    private final GridPane sizes = new GridPane();
    private final Label remark = note("");
    private final Map<Part, Chapter> parts = new EnumMap<>(Part.class);

    /** What was unfolded before a lesson took over; null outside one. */
    private @Nullable Set<Part> unfoldedBefore;

    private final Map<Topic, EquationList> equations = new EnumMap<>(Topic.class);
    private @Nullable Snapshot snapshot;
    private @Nullable Readings readings;
    private @Nullable Boolean compact;
    private List<?> matrixLook = List.of();
    private List<?> sizesLook = List.of();

    public StructurePane(Workbench workbench) {
        this.workbench = workbench;
        this.updates = new Newest(workbench.threads());
        getStylesheets()
                .add(Objects.requireNonNull(StructurePane.class.getResource("/org/switchbench/ui/structure.css"))
                        .toExternalForm());
        getStyleClass().add("structure-pane");
        Scrolling.live(this);
        setHbarPolicy(ScrollBarPolicy.NEVER);
        setContent(page);
        page.setMinWidth(0);
        page.setVisible(false);
        remark.getStyleClass().add("remark");
        lifting.getStyleClass().add("lifting");
        sizes.getStyleClass().add("sizes");
        compactButton.setId("compact");
        compactButton.setMinWidth(USE_PREF_SIZE);
        compactButton.getStyleClass().add("chip");
        compactButton.setOnAction(event -> {
            compact = compactButton.isSelected();
            request();
        });
        parts.put(
                Part.SIGN_MATRIX,
                new Chapter(
                        workbench,
                        "sign-matrix",
                        "Sign matrix",
                        true,
                        () -> shown().matrices().stream()
                                .map(StructureReport::latex)
                                .collect(Collectors.joining()),
                        matrices,
                        compactButton));
        Stream.of(Topic.values()).forEach(this::addChapter);
        parts.put(
                Part.SIZES,
                new Chapter(
                        workbench,
                        "sizes",
                        "Sizes at one stage point",
                        true,
                        () -> StructureReport.latexSizes(shown().structure()),
                        sizes));

        page.getChildren().add(remark);
        page.getChildren().addAll(parts.values());
        parts.forEach((part, chapter) -> {
            Runnable note = () -> {
                workbench.unfolded().remove(part);
                if (chapter.open.get() && chapter.isVisible()) {
                    workbench.unfolded().add(part);
                }
            };
            chapter.open.subscribe(note);
            chapter.visibleProperty().subscribe(note);
            note.run();
        });
        workbench.sectionsProperty().subscribe(this::restrictTo);

        Document document = workbench.document();
        document.openedProperty().addListener((observable, old, now) -> compact = null);
        Showing.whileShown(
                this,
                new Calm(document, this::request),
                document.projectProperty(),
                document.diagnosticsProperty(),
                document.brokenProperty(),
                workbench.solves().runProperty());
        Showing.whileShown(
                this,
                this::draw,
                workbench.appearance().themeProperty(),
                workbench.appearance().scaleProperty());
        Showing.whileShown(this, this::showValues, workbench.cursor().timeProperty());
    }

    private void addChapter(Topic topic) {
        EquationList list = new EquationList(workbench);
        Chapter chapter = new Chapter(
                workbench,
                topic.keyword(),
                topic.title(),
                FIRST_SEEN.contains(topic),
                () -> shown().sections().stream()
                        .filter(section -> section.topic() == topic)
                        .map(Section::latex)
                        .collect(Collectors.joining()),
                topic == Topic.THETA ? new VBox(list, lifting) : list);
        chapter.open.addListener((observable, was, open) -> draw());
        equations.put(topic, list);
        parts.put(Part.valueOf(topic.name()), chapter);
    }

    /** Shows only the sections that a lesson's step names, unfolded. With none, the pane is as the user left it. */
    private void restrictTo(List<Part> named) {
        if (unfoldedBefore == null) {
            unfoldedBefore = parts.entrySet().stream()
                    .filter(entry -> entry.getValue().open.get())
                    .map(Map.Entry::getKey)
                    .collect(Collectors.toSet());
        }
        Collection<Part> open = named.isEmpty() ? unfoldedBefore : named;
        parts.forEach((part, chapter) -> chapter.open.set(open.contains(part)));
        unfoldedBefore = named.isEmpty() ? null : unfoldedBefore;
        setVvalue(0);
        draw();
    }

    private Chapter offer(Part part, boolean exists) {
        List<Part> named = workbench.sectionsProperty().get();
        Chapter chapter = Objects.requireNonNull(parts.get(part));
        chapter.setVisible(exists && (named.isEmpty() || named.contains(part)));
        return chapter;
    }

    static Label note(String text) {
        Label label = new Label(text);
        label.setWrapText(true);
        label.setMinHeight(USE_PREF_SIZE);
        label.getStyleClass().add("hint");
        return label;
    }

    private Snapshot shown() {
        return Objects.requireNonNull(snapshot);
    }

    private void request() {
        Document document = workbench.document();
        Project project = document.broken() ? null : document.project();
        String text = document.text();
        Path folder = document.folder();
        Run run = workbench.solves().run();
        Boolean choice = compact;
        Snapshot last = snapshot;
        updates.submit(
                () -> {
                    boolean known = last != null
                            && project != null
                            && last.system() == project.system()
                            && (choice == null || choice == last.compact());
                    Snapshot made = known
                            ? last
                            : project != null
                                    ? Snapshot.of(project.system(), choice, last)
                                    : Snapshot.ofDraft(text, folder, choice);
                    return new Update(made, made == null ? null : Readings.of(made, run));
                },
                this::accept);
    }

    /** Without a new snapshot the last one stays, dimmed, unless it is another document's. */
    private void accept(Update update) {
        page.setDisable(update.snapshot() == null);
        if (update.snapshot() != null || workbench.document().project() == null) {
            snapshot = update.snapshot();
        }
        readings = update.readings();
        draw();
    }

    private void draw() {
        Snapshot now = snapshot;
        page.setVisible(now != null);
        if (now == null) {
            return;
        }
        boolean smooth = now.matrices().isEmpty();
        remark.setText(
                smooth && now.system().events().isEmpty()
                        ? "This model does not switch yet. Draw a curve in the Plane, or use sign or step in its dynamics."
                        : now.fault());
        remark.setVisible(!remark.getText().isEmpty());
        remark.setManaged(remark.isVisible());
        offer(Part.SIGN_MATRIX, !smooth);
        offer(Part.SIZES, true);
        drawMatrices(now);
        drawSizes(now);
        equations.forEach((topic, list) -> {
            Optional<Section> section = now.sections().stream()
                    .filter(each -> each.topic() == topic)
                    .findFirst();
            Chapter chapter = offer(Part.valueOf(topic.name()), section.isPresent());
            if (section.isPresent() && chapter.open.get()) {
                list.set(section.get(), now.structure().system().regions());
            }
        });
        showValues();
    }

    private void drawMatrices(Snapshot now) {
        List<?> look =
                List.of(now.matrixLook(), now.lifting(), workbench.appearance().theme());
        if (look.equals(matrixLook)) {
            return;
        }
        matrixLook = look;
        compactButton.setSelected(now.compact());
        matrices.getChildren()
                .setAll(now.matrices().stream()
                        .map(matrix -> new MatrixView(workbench, now, matrix, () -> shown().system()))
                        .toList());
        int longest = now.structure().system().groups().stream()
                .mapToInt(group -> group.functions().size())
                .max()
                .orElse(0);
        lifting.getChildren()
                .setAll(Buttons.describe(
                        new Label("Lifting"),
                        "The most factors in one product (n_d). Longer products get variables β."));
        IntStream.concat(
                        IntStream.of(0, now.lifting()),
                        IntStream.rangeClosed(2, Math.max(3, Math.min(DEEPEST, longest))))
                .distinct()
                .sorted()
                .forEach(depth -> lifting.getChildren().add(depthButton(depth, depth == now.lifting())));
    }

    private Node depthButton(int depth, boolean selected) {
        ToggleButton button = Buttons.describe(
                new ToggleButton(depth == 0 ? "off" : String.valueOf(depth)),
                depth == 0 ? "No lifting" : "At most " + depth + " factors in a product");
        button.setId("lifting-" + depth);
        button.getStyleClass().add("chip");
        button.setSelected(selected);
        button.setOnAction(event -> {
            button.setSelected(selected);
            workbench.document().edit("change the lifting depth", text -> Snapshot.withLifting(text, depth));
        });
        return button;
    }

    private void drawSizes(Snapshot now) {
        if (now.sizes().equals(sizesLook)) {
            return;
        }
        sizesLook = now.sizes();
        sizes.getChildren().clear();
        List<String> rows = List.of("", "Multipliers θ", "Lifted β", "Unknowns", "Pairs ⊥", "Equalities");
        for (int column = 0; column < now.sizes().size(); column++) {
            Label heading = note(column == 0 ? "Heaviside" : "Stewart");
            heading.setMinWidth(USE_PREF_SIZE);
            sizes.add(heading, column + 1, 0);
            for (int row = 1; row < rows.size(); row++) {
                sizes.add(
                        new Label(Notation.number(
                                now.sizes().get(column).values().get(row - 1).doubleValue(), 7)),
                        column + 1,
                        row);
            }
        }
        IntStream.range(1, now.sizes().isEmpty() ? 1 : rows.size())
                .forEach(row -> sizes.add(note(rows.get(row)), 0, row));
    }

    private void showValues() {
        Readings now = readings;
        if (now != null) {
            now.moveTo(workbench.cursor().time());
        }
        matrices.getChildren().forEach(view -> ((MatrixView) view).show(now == null ? null : now.signs()));
        equations.values().forEach(list -> list.show(now));
    }
}
