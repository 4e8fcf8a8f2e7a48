package org.switchbench.figure.plot;

import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.switchbench.figure.Text;
import org.switchbench.figure.Theme;

/** Names beside samples of their pens, flowing along rows. What finds no room is counted: "+3". */
record Legend(Theme theme, List<Entry> entries) {
    private static final double SAMPLE = 16;
    private static final double GAP = 11;

    /** An upright sample stands for a vertical line. */
    record Entry(String name, Pen pen, boolean upright) {}

    double rowHeight() {
        return theme.px(14);
    }

    private double sampleWidth(Entry entry) {
        return theme.px(entry.upright ? 6 : SAMPLE + 4);
    }

    private double width(Entry entry) {
        return sampleWidth(entry) + Text.width(theme.smallFont(), entry.name);
    }

    /** The width that a single column needs. */
    double columnWidth() {
        return entries.stream().mapToDouble(this::width).max().orElse(0);
    }

    /** The height that shows every entry within a width, up to a number of rows. */
    double height(double width, int mostRows) {
        int rows = 0;
        double x = Double.POSITIVE_INFINITY;
        for (Entry entry : entries) {
            if (x + width(entry) > width) {
                rows++;
                x = 0;
            }
            x += width(entry) + theme.px(GAP);
        }
        return Math.min(rows, mostRows) * rowHeight();
    }

    /** The width at which every entry shows within a height, or the most allowed. */
    double width(double height, double most) {
        double width = columnWidth();
        while (width < most && height(width, entries.size()) > Math.max(height, rowHeight())) {
            width += theme.px(4);
        }
        return Math.min(width, most);
    }

    /** Entries take a row each if the area has that many. */
    void draw(Graphics2D graphics, Rectangle2D area) {
        int rows = (int) Math.max(1, area.getHeight() / rowHeight() + 0.01);
        boolean column = entries.size() <= rows && height(area.getWidth(), rows) < area.getHeight() - 1;
        graphics.setFont(theme.smallFont());
        int row = 0;
        double x = 0;
        for (int i = 0; i < entries.size(); i++) {
            Entry entry = entries.get(i);
            if (i > 0 && (column || x + width(entry) > area.getWidth())) {
                if (++row == rows) {
                    graphics.setColor(theme.muted());
                    double last = area.getMinY() + (rows - 0.5) * rowHeight();
                    Text.draw(
                            graphics, "+" + (entries.size() - i), area.getMinX() + x - theme.px(GAP - 3), last, 0, 0.5);
                    return;
                }
                x = 0;
            }
            draw(graphics, entry, area.getMinX() + x, area.getMinY() + (row + 0.5) * rowHeight(), area.getWidth() - x);
            x += width(entry) + theme.px(GAP);
        }
    }

    private void draw(Graphics2D graphics, Entry entry, double x, double y, double room) {
        Pen pen = entry.pen;
        graphics.setColor(pen.color());
        if (pen.stroke() != null) {
            graphics.setStroke(pen.stroke());
            graphics.draw(
                    entry.upright
                            ? new Line2D.Double(x + theme.px(1), y - theme.px(6), x + theme.px(1), y + theme.px(6))
                            : new Line2D.Double(x, y, x + theme.px(SAMPLE), y));
        }
        if (pen.marker() != null) {
            graphics.fill(AffineTransform.getTranslateInstance(x + theme.px(SAMPLE / 2), y)
                    .createTransformedShape(pen.marker()));
        }
        graphics.setColor(theme.text());
        String name = Text.fit(theme.smallFont(), entry.name, room - sampleWidth(entry) + 0.5);
        Text.draw(graphics, name, x + sampleWidth(entry), y, 0, 0.5);
    }
}
