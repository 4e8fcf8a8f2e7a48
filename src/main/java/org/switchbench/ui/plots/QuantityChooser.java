package org.switchbench.ui.plots;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.List;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.material2.Material2AL;
import org.switchbench.result.Series;
import org.switchbench.ui.controls.Buttons;
import org.switchbench.ui.controls.Command;
import org.switchbench.ui.controls.NameSearch;

/** A row for each plot, with a chip for each of its quantities and a menu of the others. */
final class QuantityChooser extends VBox {
    private final NameSearch search = new NameSearch("find-quantity");
    private final PlotStacks model;

    QuantityChooser(PlotStacks model) {
        this.model = model;
        getStyleClass().add("quantities");
        if (model.offered().values().stream().anyMatch(all -> all.size() > NameSearch.MOST)) {
            search.setPromptText("Narrow the menus by name");
            search.textProperty().addListener((observable, was, typed) -> fill());
            getChildren().add(search);
        }
        fill();
    }

    private void fill() {
        List<List<String>> stacks = model.stacks();
        boolean lastOne = stacks.stream().mapToInt(List::size).sum() == 1;
        boolean hadFocus = isFocusWithin() && !search.isFocused();
        getChildren().retainAll(List.of(search));
        for (int plot = 0; plot < stacks.size(); plot++) {
            Label name = new Label("Plot " + (plot + 1));
            name.getStyleClass().add(Styles.TEXT_MUTED);
            FlowPane row = new FlowPane(name);
            row.setPrefWrapLength(280);
            for (String quantity : stacks.get(plot)) {
                row.getChildren().add(chip(plot, quantity, lastOne));
            }
            row.getChildren().add(adder(plot, "Add", "Add a quantity to plot " + (plot + 1)));
            getChildren().add(row);
        }
        MenuButton another = adder(stacks.size(), "New plot", "Add a plot");
        another.setId("new-plot");
        getChildren().add(another);
        if (hadFocus) {
            another.requestFocus();
        }
    }

    private Button chip(int plot, String quantity, boolean lastOne) {
        Button chip = Buttons.describe(new Button(quantity, new FontIcon(Material2AL.CLOSE)), "Remove " + quantity);
        chip.getStyleClass().addAll(Styles.ROUNDED, "chip");
        chip.setMnemonicParsing(false);
        chip.setContentDisplay(ContentDisplay.RIGHT);
        chip.setDisable(lastOne);
        chip.setOnAction(event -> {
            model.remove(plot, quantity);
            fill();
        });
        return chip;
    }

    private MenuButton adder(int plot, String text, String name) {
        MenuButton button = Buttons.describe(new MenuButton(text, new FontIcon(Material2AL.ADD)), name);
        button.getStyleClass().addAll(Styles.FLAT, Tweaks.NO_ARROW);

        model.offered().forEach((kind, offered) -> {
            List<Series> all = search.matching(offered, Series::name);
            if (all.isEmpty()) {
                return;
            }
            Menu menu = new Menu(title(kind));
            List<String> names =
                    all.stream().map(Series::name).limit(NameSearch.MOST).toList();
            if (names.size() > 1) {
                String these =
                        names.size() == all.size() ? "All of them" : "These " + names.size() + " of " + all.size();
                menu.getItems().addAll(item(these, plot, names), new SeparatorMenuItem());
            }
            for (Series series : all.subList(0, names.size())) {
                boolean plain = series.label().isEmpty() || series.label().equals(series.name());
                menu.getItems()
                        .add(item(series.name() + (plain ? "" : "   " + series.label()), plot, List.of(series.name())));
            }
            button.getItems().add(menu);
        });
        button.setDisable(button.getItems().isEmpty());
        return button;
    }

    private MenuItem item(String text, int plot, List<String> names) {
        return new Command(text, () -> {
                    model.add(plot, names);
                    Platform.runLater(this::fill);
                })
                .menuItem();
    }

    private static String title(Series.Kind kind) {
        return switch (kind) {
            case STATE -> "States";
            case CONTROL -> "Controls";
            case SIGNAL -> "Signals";
            case DEFINITION -> "Definitions";
            case PSI -> "Switching functions ψ";
            case ALPHA -> "Step functions α";
            case THETA -> "Multipliers θ";
            case LAMBDA -> "Multipliers λ";
            case FORCE -> "Contact forces";
            case STEP_SIZE -> "Step size";
            case RESIDUAL -> "Residuals of the fit";
        };
    }
}
