package org.switchbench.figure;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.awt.BasicStroke;
import java.awt.Color;
import java.util.List;
import org.apiguardian.api.API;
import org.switchbench.model.FigureStyle;

/** A theme with an author's choices laid over it. Lines go by the name of their quantity, run or entry in the legend. */
@API(status = INTERNAL)
public record Styling(Theme theme, FigureStyle style) {
    private static final List<FigureStyle.Dash> TURNS = List.of(
            FigureStyle.Dash.SOLID,
            FigureStyle.Dash.DASHED,
            FigureStyle.Dash.DASH_DOT,
            FigureStyle.Dash.DOTTED,
            FigureStyle.Dash.LONG_DASH);

    /** The dash of the n-th of several lines. */
    public static FigureStyle.Dash dash(int index) {
        return TURNS.get(index % TURNS.size());
    }

    public Color color(String name, Color usual) {
        return theme.color(style.line(name).color(), usual);
    }

    public FigureStyle.Dash dash(String name, FigureStyle.Dash usual) {
        return style.line(name).dash() == FigureStyle.Dash.AUTO
                ? usual
                : style.line(name).dash();
    }

    /** The colour of a run among others. */
    public Color color(Run run) {
        return color(run.label(), theme.series(run.hue()));
    }

    public FigureStyle.Dash dash(Run run) {
        return dash(run.label(), dash(run.hue()));
    }

    public String label(String name, String usual) {
        return or(style.line(name).label(), usual);
    }

    public static String or(String given, String usual) {
        return given.isBlank() ? usual : given;
    }

    public BasicStroke stroke(double width, FigureStyle.Dash dash) {
        return switch (dash) {
            case AUTO, SOLID -> theme.curve(width);
            case DASHED -> theme.dashed(width, 5, 2.5);
            case DOTTED -> theme.dashed(width, 1.5, 1.8);
            case DASH_DOT -> theme.dashed(width, 6, 2, 1.5, 2);
            case LONG_DASH -> theme.dashed(width, 10, 3);
        };
    }

    /** A line's usual stroke, with the author's dash if there is one. */
    public BasicStroke stroke(String name, BasicStroke usual) {
        FigureStyle.Dash dash = style.line(name).dash();
        return dash == FigureStyle.Dash.AUTO ? usual : stroke(usual.getLineWidth() / theme.scale(), dash);
    }

    /** A legend of those entries that are listed, in the author's words. */
    public Legend legend(List<Legend.Entry> entries) {
        return new Legend(
                theme,
                entries.stream()
                        .filter(entry -> style.line(entry.name()).listed())
                        .map(entry -> entry.worded(label(entry.name(), entry.words())))
                        .toList());
    }
}
