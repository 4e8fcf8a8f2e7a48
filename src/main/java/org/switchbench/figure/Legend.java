package org.switchbench.figure;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.switchbench.model.FigureStyle;
import org.switchbench.model.KeyPath;

/** Words beside samples of what they name, flowing along rows. What finds no room is counted: "+3". */
@API(status = INTERNAL)
public record Legend(Theme theme, List<Entry> entries) {
    private static final double GAP = 11;
    private static final double PADDING = 4;

    /**
     * One entry.
     *
     * @param name what the author's choices for it are kept under
     * @param room the width of its sample, or 0 for a note in grey
     * @param sample draws around the origin, and is told the corner of its room
     */
    @API(status = INTERNAL)
    public record Entry(String name, String words, double room, BiConsumer<Graphics2D, Point2D> sample) {
        public static Entry line(String name, Color color, BasicStroke stroke) {
            return new Entry(name, name, 20, (graphics, at) -> {
                graphics.setColor(color);
                graphics.setStroke(stroke);
                graphics.draw(new Line2D.Double(-at.getX(), 0, at.getX(), 0));
            });
        }

        public static Entry swatch(String name, Color color) {
            return new Entry(name, name, 12, (graphics, at) -> {
                graphics.setColor(color);
                graphics.fill(new Rectangle2D.Double(-at.getX(), -at.getY(), 2 * at.getX(), 2 * at.getY()));
            });
        }

        public static Entry note(String words) {
            return new Entry(words, words, 0, (graphics, at) -> {});
        }

        public Entry worded(String other) {
            return new Entry(name, other, room, sample);
        }
    }

    public double rowHeight() {
        return theme.px(14);
    }

    private double indent(Entry entry) {
        return entry.room > 0 ? theme.px(entry.room + 4) : 0;
    }

    private double width(Entry entry) {
        return indent(entry) + Text.width(theme.smallFont(), entry.words);
    }

    /** The height that shows every entry within a width, up to a number of rows. */
    public double height(double width, int mostRows) {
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
    public double width(double height, double most) {
        double width = entries.stream().mapToDouble(this::width).max().orElse(0);
        while (width < most && height(width, entries.size()) > Math.max(height, rowHeight())) {
            width += theme.px(4);
        }
        return Math.min(width, most);
    }

    /** The least width for a height at which the fewest rows end between two entries of one sort, such as two runs. */
    double balancedWidth(double height, double most) {
        double least = width(height, most);
        return DoubleStream.concat(
                        DoubleStream.iterate(least, width -> width < most, width -> width + theme.px(4)),
                        DoubleStream.of(most))
                .boxed()
                .min(Comparator.comparingLong(
                        width -> splits(boxes(new Rectangle2D.Double(0, 0, width + 0.01, height)))))
                .orElse(least);
    }

    private long splits(List<Rectangle2D> boxes) {
        return IntStream.range(1, boxes.size())
                .filter(i ->
                        boxes.get(i).getY() > boxes.get(i - 1).getY() && entries.get(i).room == entries.get(i - 1).room)
                .count();
    }

    /** Its area in a corner of a frame. */
    public Rectangle2D corner(FigureStyle.Place place, Rectangle2D frame) {
        double inset = theme.px(2 * PADDING);
        int mostRows = (int) Math.max(1, (frame.getHeight() - inset) / rowHeight());
        double wide = width(mostRows * rowHeight(), frame.getWidth() - 2 * inset) + 0.5;
        double tall = entries.size() <= mostRows ? entries.size() * rowHeight() : height(wide, mostRows);
        boolean left = place == FigureStyle.Place.TOP_LEFT || place == FigureStyle.Place.BOTTOM_LEFT;
        boolean top = place == FigureStyle.Place.TOP_LEFT || place == FigureStyle.Place.TOP_RIGHT;
        return new Rectangle2D.Double(
                left ? frame.getMinX() + inset : frame.getMaxX() - inset - wide,
                top ? frame.getMinY() + inset / 2 : frame.getMaxY() - inset / 2 - tall,
                wide,
                tall);
    }

    /** Where each entry that finds room lies. They take a row each if the area has that many. */
    private List<Rectangle2D> boxes(Rectangle2D area) {
        int rows = (int) (area.getHeight() / rowHeight() + 0.01);
        List<Rectangle2D> boxes = new ArrayList<>();
        int row = 0;
        double x = 0;
        for (Entry entry : entries) {
            if (x > 0 && (entries.size() <= rows || x + width(entry) > area.getWidth())) {
                row++;
                x = 0;
            }
            if (row >= rows) {
                break;
            }
            boxes.add(new Rectangle2D.Double(
                    area.getMinX() + x,
                    area.getMinY() + row * rowHeight(),
                    Math.min(width(entry), area.getWidth() - x),
                    rowHeight()));
            x += width(entry) + theme.px(GAP);
        }
        return boxes;
    }

    /** Each entry, which leads to its own line and to the key that places the legend. */
    public List<Hotspot> hotspots(Rectangle2D area, KeyPath place) {
        List<Rectangle2D> boxes = boxes(area);
        return IntStream.range(0, boxes.size())
                .mapToObj(i -> new Hotspot(
                        boxes.get(i),
                        entries.get(i).name,
                        List.of(KeyPath.of("view", "lines", entries.get(i).name), place)))
                .toList();
    }

    /** Draws on a ground of its own, for an area inside a frame. */
    public void drawOpaque(Graphics2D graphics, Rectangle2D area) {
        if (!entries.isEmpty()) {
            double pad = theme.px(PADDING);
            graphics.setColor(Theme.fade(theme.background(), 0.9));
            graphics.fill(new Rectangle2D.Double(
                    area.getX() - pad, area.getY(), area.getWidth() + 2 * pad, area.getHeight()));
            draw(graphics, area);
        }
    }

    public void draw(Graphics2D graphics, Rectangle2D area) {
        graphics.setFont(theme.smallFont());
        List<Rectangle2D> boxes = boxes(area);
        for (int i = 0; i < boxes.size(); i++) {
            Entry entry = entries.get(i);
            Rectangle2D box = boxes.get(i);
            Graphics2D local = (Graphics2D) graphics.create();
            local.translate(box.getMinX() + theme.px(entry.room / 2), box.getCenterY());
            entry.sample.accept(local, new Point2D.Double(theme.px(entry.room / 2), theme.px(4.5)));
            local.dispose();
            graphics.setColor(entry.room > 0 ? theme.text() : theme.muted());
            String words = Text.fit(theme.smallFont(), entry.words, box.getWidth() - indent(entry) + 0.5);
            Text.draw(graphics, words, box.getMinX() + indent(entry), box.getCenterY(), 0, 0.5);
            if (i == boxes.size() - 1 && i < entries.size() - 1) {
                graphics.setColor(theme.muted());
                Text.draw(
                        graphics,
                        "+" + (entries.size() - 1 - i),
                        box.getMaxX() + theme.px(3),
                        box.getCenterY(),
                        0,
                        0.5);
            }
        }
    }
}
