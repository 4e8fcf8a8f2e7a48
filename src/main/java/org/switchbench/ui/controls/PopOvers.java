package org.switchbench.ui.controls;

import static org.apiguardian.api.API.Status.INTERNAL;

import javafx.scene.Node;
import org.apiguardian.api.API;
import org.controlsfx.control.PopOver;

/** Makes ControlsFX's pop-overs as the window has them. */
@API(status = INTERNAL)
public final class PopOvers {
    private PopOvers() {}

    public static PopOver of(Node content, PopOver.ArrowLocation corner) {
        PopOver popOver = new PopOver(content);
        popOver.setAnimated(false);
        popOver.setDetachable(false);
        popOver.setArrowSize(0);
        popOver.setCornerRadius(3);
        popOver.setArrowLocation(corner);
        return popOver;
    }
}
