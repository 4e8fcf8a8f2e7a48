package org.switchbench.ui.source;

import atlantafx.base.theme.Styles;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.material2.Material2AL;
import org.kordamp.ikonli.material2.Material2MZ;
import org.switchbench.model.Problem;
import org.switchbench.project.Diagnostic;
import org.switchbench.ui.controls.Scrolling;
import org.switchbench.ui.state.Workbench;

/** The mistakes and doubts in the text, each a link to its place. */
final class ProblemList extends ScrollPane {
    /** Later mistakes mostly follow from the first ones. */
    private static final int MOST = 20;

    private final VBox rows = new VBox();

    ProblemList(Workbench workbench) {
        getStyleClass().add("problems");
        setContent(rows);
        Scrolling.live(this);
        managedProperty().bind(visibleProperty());
        workbench.document().diagnosticsProperty().subscribe(diagnostics -> {
            rows.getChildren()
                    .setAll(diagnostics.stream()
                            .limit(MOST)
                            .map(diagnostic -> row(workbench, diagnostic))
                            .toList());
            setVisible(!diagnostics.isEmpty());
        });
    }

    /** As tall as its wrapped rows, up to the limit in the style sheet. */
    @Override
    protected double computePrefHeight(double width) {
        double available =
                getParent() == null ? width : getParent().getLayoutBounds().getWidth();
        return Math.min(getMaxHeight(), rows.prefHeight(available) + snappedTopInset() + snappedBottomInset() + 1);
    }

    private static Node row(Workbench workbench, Diagnostic diagnostic) {
        boolean error = diagnostic.severity() == Problem.Severity.ERROR;
        Button row = new Button(
                "Line " + diagnostic.line() + ": " + diagnostic.message(),
                new FontIcon(error ? Material2AL.ERROR : Material2MZ.WARNING));
        row.getStyleClass().addAll(Styles.FLAT, SourceStyles.styleOf(diagnostic));
        row.setMnemonicParsing(false);
        row.setWrapText(true);
        row.setMaxWidth(Double.MAX_VALUE);
        row.setOnAction(event -> workbench.reveal(diagnostic));
        return row;
    }
}
