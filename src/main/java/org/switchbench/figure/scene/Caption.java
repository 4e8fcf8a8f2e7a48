package org.switchbench.figure.scene;

import java.awt.Color;
import java.awt.Graphics2D;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.switchbench.figure.Run;
import org.switchbench.figure.SwitchStyle;
import org.switchbench.figure.Text;
import org.switchbench.figure.Theme;
import org.switchbench.figure.Ticks;
import org.switchbench.result.Switch;
import org.switchbench.result.Trajectory;

/** The line above an animation: the clock and the present modes, and for a strobe its step and the key to its marks. */
record Caption(Run run, Theme theme) {
    static final double HEIGHT = 30;

    /** An event is named for this share of the run, or until the next. */
    private static final double LINGERING = 0.04;

    /** Draws it; {@code step} is the time between a strobe's ghosts, or 0. */
    void draw(Graphics2D graphics, double width, double time, double step) {
        theme.clear(graphics, width, theme.px(HEIGHT));
        double y = theme.px(16);
        double right = width - theme.px(12);
        graphics.setFont(Text.font(theme.px(14)));
        graphics.setColor(theme.text());
        Text.draw(graphics, clock(time), theme.px(12), y, 0, 0.5);
        double x = theme.px(26) + Text.width(graphics.getFont(), clock(run.endTime()));
        Map<String, Color> badges = new LinkedHashMap<>();
        run.modes()
                .at(time)
                .forEach(phase ->
                        badges.put(phase.words(run.system().model().view().style()), phase.color(theme)));
        fired(time)
                .forEach(event -> badges.put(
                        event, SwitchStyle.ofEvent(event, run.system()).color(theme)));
        for (Map.Entry<String, Color> named : badges.entrySet()) {
            String name = Text.fit(theme.font(), named.getKey(), right - x - theme.px(16));
            if (!name.isEmpty()) {
                Badge badge = new Badge(theme, name, named.getValue());
                badge.draw(graphics, x, y);
                x += badge.width() + theme.px(6);
            }
        }
        if (step > 0) {
            drawKey(graphics, x + theme.px(8), right, y, step);
        }
    }

    /** The events of the latest instant at which any fired, if that was just now. */
    private List<String> fired(double time) {
        Trajectory trajectory = run.result().trajectory();
        double since = time - LINGERING * (run.endTime() - run.startTime());
        List<String> names = new ArrayList<>();
        for (int element = trajectory.elements() == 0 ? -1 : trajectory.elementAt(time);
                element >= 0 && trajectory.time(element) >= since;
                element--) {
            if (trajectory.isEvent(element)) {
                since = trajectory.time(element);
                names.add(0, Objects.requireNonNull(trajectory.jump(element)).name());
            }
        }
        return names;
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
