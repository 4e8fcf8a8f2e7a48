package org.switchbench.figure.plot;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.switchbench.figure.Hotspot;
import org.switchbench.figure.Page;
import org.switchbench.model.KeyPath;

/** The parts of laid-out plots that lead to their settings: legends first, then the margins around the frames. */
final class SheetHotspots {
    private static final KeyPath VIEW = KeyPath.of("view");
    private static final KeyPath PLACE = VIEW.child("legend");

    private SheetHotspots() {}

    static List<Hotspot> of(Sheet sheet) {
        Page page = sheet.page;
        List<Hotspot> hotspots = new ArrayList<>(sheet.key.hotspots(page.legendArea(sheet.key, sheet.frame(0)), PLACE));
        Rectangle2D all = sheet.layout.area();
        for (int plot = 0; plot < sheet.curves.panels.size(); plot++) {
            Panel panel = sheet.curves.panels.get(plot);
            Rectangle2D frame = sheet.frame(plot);
            hotspots.addAll(sheet.legend(panel).hotspots(sheet.legendArea(plot), PLACE));
            Rectangle2D margin = new Rectangle2D.Double(0, frame.getMinY(), all.getMinX(), frame.getHeight());
            hotspots.add(new Hotspot(
                    margin, "Axis of " + String.join(", ", panel.names()), List.of(sheet.layout.axisKey(plot))));
        }
        Rectangle2D below = new Rectangle2D.Double(0, all.getMaxY(), page.width(), page.height() - all.getMaxY());
        hotspots.add(new Hotspot(below, "Time axis", List.of(VIEW.child("time"))));
        Rectangle2D above = new Rectangle2D.Double(0, 0, page.width(), all.getMinY());
        hotspots.add(new Hotspot(above, "Figure", List.of(VIEW.child("title"), PLACE, VIEW.child("hide"))));
        return hotspots;
    }
}
