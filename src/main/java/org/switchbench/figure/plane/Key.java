package org.switchbench.figure.plane;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.switchbench.figure.Text;
import org.switchbench.figure.Theme;

/** What the styles mean, and notes in grey, flowing along rows in the lower left corner of the frame. */
record Key(Ink ink, List<Entry> entries, List<String> notes) {
    private static final double ROW = 17;
    private static final double PADDING = 6;
    private static final double GAP = 12;

    /** More rows than this would hide the picture that they explain. */
    private static final int MOST_ROWS = 3;

    /** A name, and its sample, which is so many pixels wide and is drawn around a point. */
    record Entry(String name, double room, BiConsumer<Ink, Point2D> sample) {
        static Entry line(String name, Color color, BasicStroke stroke) {
            return new Entry(name, 21, (ink, at) -> {
                double half = ink.theme().px(10.5);
                ink.line(new Line2D.Double(at.getX() - half, at.getY(), at.getX() + half, at.getY()), color, stroke);
            });
        }

        static Entry mark(String name, BiConsumer<Ink, Point2D> sample) {
            return new Entry(name, 11, sample);
        }
    }

    /** Where a key usually is, which names keep clear of. */
    static Rectangle2D corner(Rectangle2D area, Theme theme) {
        return new Rectangle2D.Double(
                area.getMinX(), area.getMaxY() - theme.px(ROW + PADDING), theme.px(280), theme.px(ROW + PADDING));
    }

    void draw(Rectangle2D area) {
        Theme theme = ink.theme();
        double room = area.getWidth() - theme.px(4 * PADDING);
        List<Entry> all = new ArrayList<>(entries);
        notes.forEach(note -> all.add(new Entry(note, 0, (pen, at) -> {})));
        List<List<Entry>> rows = new ArrayList<>();
        double used = room;
        double widest = 0;
        for (Entry entry : all) {
            if (used + width(entry) > room) {
                rows.add(new ArrayList<>());
                used = 0;
            }
            rows.get(rows.size() - 1).add(entry);
            widest = Math.min(room, Math.max(widest, used + width(entry)));
            used += width(entry) + theme.px(GAP);
        }
        int count = Math.min(rows.size(), Math.min(MOST_ROWS, (int) (area.getHeight() / theme.px(4 * ROW))));
        if (count == 0) {
            return;
        }
        double left = area.getMinX() + theme.px(PADDING - 2);
        double top = area.getMaxY() - theme.px(PADDING + count * ROW);
        double corner = theme.px(6);
        ink.fill(
                new RoundRectangle2D.Double(
                        left, top, widest + theme.px(2 * PADDING), theme.px(count * ROW + 2), corner, corner),
                Theme.fade(theme.background(), 0.88));
        for (int row = 0; row < count; row++) {
            drawRow(rows.get(row), left + theme.px(PADDING), top + theme.px(1 + (row + 0.5) * ROW), room);
        }
    }

    private double indent(Entry entry) {
        return entry.room > 0 ? ink.theme().px(entry.room + 5) : 0;
    }

    private double width(Entry entry) {
        return indent(entry) + Text.width(ink.theme().smallFont(), entry.name);
    }

    private void drawRow(List<Entry> row, double left, double y, double room) {
        Theme theme = ink.theme();
        Graphics2D graphics = ink.graphics();
        graphics.setFont(theme.smallFont());
        double x = left;
        for (Entry entry : row) {
            entry.sample.accept(ink, new Point2D.Double(x + theme.px(entry.room) / 2, y));
            graphics.setColor(entry.room > 0 ? theme.text() : theme.muted());
            Text.draw(
                    graphics,
                    Text.fit(theme.smallFont(), entry.name, room - indent(entry)),
                    x + indent(entry),
                    y,
                    0,
                    0.5);
            x += width(entry) + theme.px(GAP);
        }
    }
}
