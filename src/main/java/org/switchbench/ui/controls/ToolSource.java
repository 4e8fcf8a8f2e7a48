package org.switchbench.ui.controls;

import java.util.List;
import javafx.scene.Node;

/** A pane with a few tools that belong in the header above it. */
public interface ToolSource {
    List<Node> tools();
}
