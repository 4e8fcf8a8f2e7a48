package org.switchbench.figure.scene;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.RoundRectangle2D;
import org.switchbench.figure.Text;
import org.switchbench.figure.Theme;

/** A name on a rounded patch of its colour. */
record Badge(Theme theme, String text, Color color) {
    double width() {
        return Text.width(theme.font(), text) + theme.px(16);
    }

    double height() {
        return theme.px(18);
    }

    void draw(Graphics2D graphics, double left, double middle) {
        Shape patch = new RoundRectangle2D.Double(left, middle - height() / 2, width(), height(), height(), height());
        graphics.setColor(Theme.mix(theme.background(), color, 0.22));
        graphics.fill(patch);
        graphics.setColor(color);
        graphics.setStroke(theme.stroke(1));
        graphics.draw(patch);
        graphics.setColor(theme.text());
        graphics.setFont(theme.font());
        Text.draw(graphics, text, left + width() / 2, middle, 0.5, 0.5);
    }
}
