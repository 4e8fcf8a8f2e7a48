package org.switchbench.ui.structure;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.material2.Material2AL;
import org.switchbench.dcs.FilippovSystem;
import org.switchbench.dcs.Occupancy;
import org.switchbench.dcs.SignMatrix;
import org.switchbench.dcs.SignSet;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.dcs.SwitchingFunction;
import org.switchbench.expr.Notation;
import org.switchbench.plane.edit.RegionEdits;
import org.switchbench.ui.controls.Buttons;
import org.switchbench.ui.controls.Hover;
import org.switchbench.ui.controls.Swatch;
import org.switchbench.ui.state.Workbench;

/** One sign matrix. The rows that hold at the cursor are lit, and a row's menu gives it to another region. */
final class MatrixView extends VBox {
    private static final PseudoClass CURRENT = PseudoClass.getPseudoClass("current");
    private static final PseudoClass LIT = PseudoClass.getPseudoClass("lit");

    /** So many columns fit any pane. */
    private static final int USUAL_COLUMNS = 8;

    /** In pixels: a column among more than that, whose heading may have several digits, and a region's name. */
    private static final double COLUMN = 35;

    private static final double ROOM_FOR_NAME = 110;

    private final Workbench workbench;
    private final SignMatrix matrix;
    private final Supplier<SwitchedSystem> system;
    private final List<Node> rows = new ArrayList<>();
    private final List<Label> present = new ArrayList<>();
    private final List<SwitchingFunction> functions;
    private final boolean presentOnly;
    private int fitting;
    private int first;
    private int @Nullable [] signs;

    /** {@code system} gives the newest system with this look, for edits to refer to. */
    MatrixView(Workbench workbench, Snapshot snapshot, SignMatrix matrix, Supplier<SwitchedSystem> system) {
        this.workbench = workbench;
        this.matrix = matrix;
        this.system = system;
        getStyleClass().add("sign-matrix");
        functions = snapshot.structure().system().switches();
        // Step functions have no regions to join rows by, so the compact form is the one row that holds now.
        presentOnly = matrix.regions().isEmpty() && snapshot.compact();
        setMinWidth(0);
        fitting = Math.min(matrix.columns().size(), USUAL_COLUMNS);
        widthProperty().addListener((observable, old, width) -> fit(width.doubleValue()));
        fill();
    }

    private void fit(double width) {
        double room = width / workbench.appearance().scale() - (matrix.regions().isEmpty() ? 0 : ROOM_FOR_NAME);
        int all = matrix.columns().size();
        int count = all <= USUAL_COLUMNS ? all : Math.max(2, Math.min(all, (int) (room / COLUMN)));
        if (count != fitting) {
            fitting = count;
            Platform.runLater(this::fill);
        }
    }

    /** Columns that find no room go on further lines if there is one row, and else on further pages. */
    private void fill() {
        List<Integer> all = matrix.columns();
        getChildren().clear();
        rows.clear();
        present.clear();
        if (presentOnly) {
            for (int from = 0; from < all.size(); from += fitting) {
                List<Integer> columns = all.subList(from, Math.min(all.size(), from + fitting));
                HBox now = line(columns, j -> new Label("·"));
                now.getChildren().forEach(cell -> present.add((Label) cell));
                getChildren().addAll(head(columns), now);
            }
            getChildren().add(StructurePane.note("The signs at the cursor."));
        } else {
            first = Math.max(0, Math.min(first, all.size() - fitting));
            List<Integer> columns = all.subList(first, first + fitting);
            if (fitting < all.size()) {
                getChildren().add(pager());
            }
            getChildren().add(head(columns));
            matrix.rows().forEach(row -> rows.add(row(row, columns)));
            getChildren().addAll(rows);
            if (!matrix.complete()) {
                getChildren().add(words("… and more rows"));
            }
        }
        show(signs);
    }

    private Node pager() {
        int all = matrix.columns().size();
        Button back = Buttons.icon(Material2AL.CHEVRON_LEFT, "Earlier columns", () -> turn(-1));
        Button on = Buttons.icon(Material2AL.CHEVRON_RIGHT, "Later columns", () -> turn(1));
        back.setDisable(first == 0);
        on.setDisable(first + fitting == all);
        on.setId("later-columns");
        HBox pager = new HBox(back, on, words("columns " + (first + 1) + "–" + (first + fitting) + " of " + all));
        pager.getStyleClass().addAll("sign-row", "head");
        return pager;
    }

    private void turn(int pages) {
        first += pages * fitting;
        fill();
        ((HBox) getChildren().get(0)).getChildren().get(pages < 0 ? 0 : 1).requestFocus();
    }

    private HBox head(List<Integer> columns) {
        HBox head = line(
                columns,
                j -> Buttons.describe(
                        new Label(Notation.plainName("ψ#" + (j + 1))),
                        functions.get(j).name()));
        if (!matrix.regions().isEmpty()) {
            head.getChildren().add(words(matrix.group().isEmpty() ? "region" : matrix.group()));
        }
        head.getStyleClass().add("head");
        return head;
    }

    private HBox line(List<Integer> columns, IntFunction<Label> cell) {
        HBox line = new HBox();
        line.getStyleClass().add("sign-row");
        for (int j : columns) {
            Label label = cell.apply(j);
            label.getStyleClass()
                    .addAll(matrix.columns().size() > USUAL_COLUMNS ? List.of("sign", "wide") : List.of("sign"));
            line.getChildren().add(label);
        }
        return line;
    }

    private static Label words(String text) {
        Label label = new Label(text);
        label.setMnemonicParsing(false);
        label.getStyleClass().add("owner");
        return label;
    }

    private Node row(SignMatrix.Row row, List<Integer> columns) {
        HBox line = line(columns, j -> new Label(SignMatrix.symbol(row.signs()[j])));
        boolean empty = row.occupancy() == Occupancy.EMPTY;
        boolean faulty = !empty && !matrix.regions().isEmpty() && row.regions().size() != 1;
        String names = row.regions().stream().map(FilippovSystem.Part::name).collect(Collectors.joining(", "));
        String fault = (row.regions().isEmpty() ? "gap" : "overlap")
                + (row.occupancy() == Occupancy.UNDECIDED ? ", if not empty" : "");
        Label owner = words(
                faulty ? fault + (names.isEmpty() ? "" : ": " + names) : empty ? (names + " (empty)").strip() : names);
        line.getChildren().add(owner);
        line.getStyleClass().addAll(empty ? List.of("empty") : faulty ? List.of("faulty") : List.of());
        if (row.regions().size() == 1) {
            owner.setGraphic(swatch(row.regions().get(0)));
            Hover.link(line, workbench, row.regions().get(0).index(), LIT);
        }
        String pattern = matrix.columns().stream()
                .map(j -> SignMatrix.symbol(row.signs()[j]))
                .collect(Collectors.joining());
        line.setId("signs" + pattern.replace('+', 'p').replace('−', 'n').replace('·', 'x'));
        if (matrix.regions().isEmpty()
                || matrix.regions().get(0).index()
                        >= system.get().model().regions().size()) {
            return line;
        }
        Button button = Buttons.describe(new Button(null, line), "Give this row to another region");
        button.setAccessibleText("Signs " + pattern + ", " + owner.getText());
        button.getStyleClass().setAll("sign-button");
        button.setMaxWidth(Double.MAX_VALUE);
        line.minWidthProperty().bind(widthProperty());
        button.setOnAction(event -> menu(row).show(owner, Side.BOTTOM, 0, 0));
        return button;
    }

    private Node swatch(FilippovSystem.Part region) {
        return new Swatch(workbench.appearance().theme().region(region.index(), region.color()));
    }

    private ContextMenu menu(SignMatrix.Row row) {
        SignSet patterns = SignSet.of(row.signs());
        ContextMenu menu = new ContextMenu();
        for (FilippovSystem.Part region : matrix.regions()) {
            MenuItem item = new MenuItem(region.name(), swatch(region));
            item.setMnemonicParsing(false);
            item.setDisable(row.regions().size() == 1 && row.regions().get(0).index() == region.index());
            item.setOnAction(event -> workbench
                    .document()
                    .edit(
                            "give a row to " + region.name(),
                            text -> RegionEdits.assign(text, system.get(), patterns, region.index())));
            menu.getItems().add(item);
        }
        MenuItem split = new MenuItem("New region");
        split.setOnAction(event -> workbench
                .document()
                .edit(
                        "split off a region",
                        text -> RegionEdits.splitOff(text, system.get(), matrix.group(), patterns)));
        menu.getItems().addAll(new SeparatorMenuItem(), split);
        return menu;
    }

    /** Lights the rows next to the present signs, of which there are several while sliding; null lights none. */
    void show(int @Nullable [] signs) {
        this.signs = signs;
        for (int k = 0; k < present.size(); k++) {
            int sign = signs == null ? 0 : signs[matrix.columns().get(k)];
            present.get(k).setText(signs != null && sign == 0 ? "0" : SignMatrix.symbol(sign));
        }
        for (int i = 0; i < rows.size(); i++) {
            SignMatrix.Row row = matrix.rows().get(i);
            boolean holds = signs != null
                    && row.occupancy() != Occupancy.EMPTY
                    && matrix.columns().stream().allMatch(j -> row.signs()[j] * signs[j] >= 0);
            (rows.get(i) instanceof Button button ? button.getGraphic() : rows.get(i))
                    .pseudoClassStateChanged(CURRENT, holds);
        }
    }
}
