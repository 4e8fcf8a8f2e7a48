package org.switchbench.figure.scene;

import java.awt.Graphics2D;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.switchbench.figure.Phase;
import org.switchbench.figure.Run;
import org.switchbench.figure.Text;
import org.switchbench.figure.Theme;
import org.switchbench.figure.Ticks;
import org.switchbench.result.Switch;

/** The line above an animation: the clock and the present modes, and for a strobe its step and the key to its marks. */
record Caption(Run run, Theme theme) {
    static final double HEIGHT = 30;

    /** Draws it; {@code step} is the time between a strobe's ghosts, or 0. */
    void draw(Graphics2D graphics, double width, double time, double step) {
        theme.clear(graphics, width, theme.px(HEIGHT));
        double y = theme.px(16);
        double right = width - theme.px(12);
        graphics.setFont(Text.font(theme.px(14)));
        graphics.setColor(theme.text());
        Text.draw(graphics, clock(time), theme.px(12), y, 0, 0.5);
        double x = theme.px(26) + Text.width(graphics.getFont(), clock(run.endTime()));
        for (Phase phase : run.modes().at(time)) {
            String name = Text.fit(theme.font(), phase.name(), right - x - theme.px(16));
            if (!name.isEmpty()) {
                Badge badge = new Badge(theme, name, phase.color(theme));
                badge.draw(graphics, x, y);
                x += badge.width() + theme.px(6);
            }
        }
        if (step > 0) {
            drawKey(graphics, x + theme.px(8), right, y, step);
        }
    }

    /** From the right, as far as there is room. */
    private void drawKey(Graphics2D graphics, double left, double right, double y, double step) {
        graphics.setFont(theme.font());
        List<Switch.Kind> kinds = Stage.of(run).marks.stream()
                .map(mark -> mark.change().kind())
                .distinct()
                .sorted()
                .toList();
        double x = right;
        for (int i = kinds.size(); i >= 0; i--) {
            boolean symbol = i > 0;
            String text = symbol ? Text.name(kinds.get(i - 1)) : "Δt = " + Ticks.format(step, 3);
            x -= Text.width(theme.font(), text);
            if (x - theme.px(symbol ? 14 : 0) < left) {
                return;
            }
            graphics.setColor(theme.muted());
            Text.draw(graphics, text, x, y, 0, 0.5);
            if (symbol) {
                graphics.setColor(theme.switchColor(kinds.get(i - 1)));
                graphics.fill(Contacts.symbol(kinds.get(i - 1), new Vec(x - theme.px(9), y), theme.px(4.5)));
            }
            x -= theme.px(26);
        }
    }

    /** With the same decimals throughout, three digits' worth of the run's length, so that it does not jitter. */
    private String clock(double time) {
        double span = run.endTime() - run.startTime();
        int decimals = span > 0 ? 2 - (int) Math.floor(Math.log10(span)) : 2;
        if (decimals < -3 || decimals > 6) {
            return "t = " + Ticks.format(time, 3);
        }
        return "t = "
                + BigDecimal.valueOf(time)
                        .setScale(Math.max(0, decimals), RoundingMode.HALF_UP)
                        .toPlainString();
    }
}
