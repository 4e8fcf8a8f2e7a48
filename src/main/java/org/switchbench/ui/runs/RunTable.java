package org.switchbench.ui.runs;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import javafx.embed.swing.SwingFXUtils;
import javafx.scene.Node;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.image.ImageView;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import org.switchbench.figure.Figure;
import org.switchbench.figure.Run;
import org.switchbench.figure.Styling;
import org.switchbench.figure.Text;
import org.switchbench.figure.Theme;
import org.switchbench.ui.controls.Buttons;

/** Something of each run in a column of its own. The cells are reused, since they follow the sliders. */
final class RunTable extends GridPane {
    /** Pixels of a typeset name to each of the layout, so that it is sharp on a dense screen too. */
    private static final double OVERSAMPLING = 2;

    private final List<List<Labeled>> cells = new ArrayList<>();
    private final BiConsumer<String, Node> onName;
    private final boolean linked;

    record Cell(String text, String help) {}

    record Row(String name, String help, List<Cell> cells) {}

    /** With {@code linked}, each row's name can be clicked. */
    RunTable(String id, boolean linked, BiConsumer<String, Node> onName) {
        this.linked = linked;
        this.onName = onName;
        setId(id);
        getStyleClass().add("run-table");
    }

    void show(List<Run> runs, List<Row> rows, Styling styling) {
        if (cells.size() != rows.size() + 1 || cells.get(0).size() != runs.size() + 1) {
            build(rows.size() + 1, runs.size() + 1);
        }
        for (int column = 1; column <= runs.size(); column++) {
            Run run = runs.get(column - 1);
            Labeled head = cells.get(0).get(column);
            fill(head, runs.size() == 1 ? "" : run.label().replace(", ", "\n"), run.label());
            typeset(head, styling.theme());
            head.setStyle(runs.size() == 1 ? "" : "-fx-border-color: " + Theme.hex(styling.color(run)));
        }
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            fill(cells.get(i + 1).get(0), row.name, row.help);
            for (int column = 1; column <= runs.size(); column++) {
                fill(cells.get(i + 1).get(column), row.cells.get(column - 1).text, row.cells.get(column - 1).help);
            }
        }
    }

    /** A name with a formula reads as it does in the legend. */
    private static void typeset(Labeled head, Theme theme) {
        String name = head.getText().replace("\n", ", ");
        boolean formula = name.indexOf('$') != name.lastIndexOf('$');
        head.setContentDisplay(formula ? ContentDisplay.GRAPHIC_ONLY : ContentDisplay.TEXT_ONLY);
        List<?> look = List.of(name, theme, head.getFont().getSize());
        if (formula && !look.equals(head.getUserData())) {
            head.setUserData(look);
            java.awt.Font font = Text.font(OVERSAMPLING * head.getFont().getSize());
            BufferedImage pixels = new BufferedImage(
                    (int) Text.width(font, name) + 2, (int) (1.5 * font.getSize2D()), BufferedImage.TYPE_INT_ARGB);
            Graphics2D graphics = Figure.smooth(pixels.createGraphics());
            graphics.setFont(font);
            graphics.setColor(theme.text());
            Text.draw(graphics, name, 0, pixels.getHeight() / 2.0, 0, 0.5);
            graphics.dispose();
            ImageView picture = new ImageView(SwingFXUtils.toFXImage(pixels, null));
            picture.setFitWidth(pixels.getWidth() / OVERSAMPLING);
            picture.setPreserveRatio(true);
            head.setGraphic(picture);
        }
    }

    private static void fill(Labeled cell, String text, String help) {
        cell.setText(text);
        cell.getTooltip().setText(help);
    }

    private void build(int rows, int columns) {
        getChildren().clear();
        cells.clear();
        getColumnConstraints().clear();
        for (int column = 0; column < columns; column++) {
            ColumnConstraints width = new ColumnConstraints();
            width.setHgrow(column == 0 ? Priority.SOMETIMES : Priority.NEVER);
            getColumnConstraints().add(width);
        }
        for (int row = 0; row < rows; row++) {
            cells.add(new ArrayList<>());
            for (int column = 0; column < columns; column++) {
                Labeled cell = Buttons.describe(linked && row > 0 && column == 0 ? link() : new Label(), "");
                cell.setAccessibleText(null);
                cell.setMnemonicParsing(false);
                cell.setMinWidth(USE_PREF_SIZE);
                cell.setMaxHeight(Double.MAX_VALUE);
                cell.getStyleClass().add(column == 0 ? "name" : row == 0 ? "head" : "value");
                cells.get(row).add(cell);
                if (row > 0 || columns > 2) {
                    add(cell, column, row);
                }
            }
        }
    }

    private Hyperlink link() {
        Hyperlink link = new Hyperlink();
        link.setOnAction(event -> {
            link.setVisited(false);
            onName.accept(link.getText(), link);
        });
        return link;
    }
}
