package org.switchbench.export.lesson;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.apiguardian.api.API;
import org.switchbench.export.SvgWriter;
import org.switchbench.expr.Lists;
import org.switchbench.figure.Figure;
import org.switchbench.figure.Formulas;
import org.switchbench.figure.Run;
import org.switchbench.figure.Theme;
import org.switchbench.model.Model;
import org.switchbench.project.AtomicFile;
import org.switchbench.project.Project;
import org.switchbench.result.Monitor;
import org.switchbench.result.Progress;

/** A project or its lesson as one HTML file that loads nothing: text, formulas, and runs that play. */
@API(status = INTERNAL)
public final class Handout {
    /** Computer Modern looks smaller than the page's 16 px font at the same size. */
    private static final double FORMULA_SIZE = 18;

    private static final String HEAD = """
            <!DOCTYPE html>
            <html>
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" \
            content="default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
            <title>%s</title>
            <style>
            :root { --paper: %s; --ink: %s; --muted: %s; --rule: %s; --accent: %s; --danger: %s; }
            %s</style>
            </head>
            <body>
            """;

    private static final String PLAYER = """
            <div class="player" hidden>
            <button class="play" type="button">Play</button>
            <div class="timeline"><div class="marks"></div><input class="time" type="range" step="any" aria-label="Time"></div>
            <output class="clock"></output>
            </div>
            """;

    private final Theme theme;
    private final StringBuilder html = new StringBuilder();
    private int drawings;

    private Handout(Theme theme) {
        this.theme = theme;
    }

    /**
     * Computes every step and writes the file. Cancelling keeps the old one.
     *
     * @param known runs at hand, which need not be solved again; the first is shown if there is no lesson
     */
    public static void write(Path file, Project project, List<Run> known, Theme theme, Monitor monitor)
            throws IOException {
        String page = new Handout(theme).page(project, new Exhibits(project, known, monitor), monitor);
        AtomicFile.write(file, out -> out.write(page.getBytes(StandardCharsets.UTF_8)));
    }

    private String page(Project project, Exhibits exhibits, Monitor monitor) throws IOException {
        Model model = project.model();
        String title = escape(model.title().isBlank() ? "Switchbench" : model.title());
        html.append(HEAD.formatted(
                title,
                Theme.hex(theme.background()),
                Theme.hex(theme.text()),
                Theme.hex(theme.muted()),
                Theme.hex(theme.grid()),
                Theme.hex(theme.accent()),
                Theme.hex(theme.danger()),
                resource("handout.css")));
        html.append("<h1>").append(title).append("</h1>\n");
        prose(model.description());
        List<Exhibit> all = exhibits.all();
        for (int i = 0; i < all.size(); i++) {
            monitor.report(Progress.of("step " + (i + 1) + " of " + all.size(), (double) i / all.size()));
            section(model.lesson().isEmpty() ? "" : (i + 1) + ". ", exhibits.around(all.get(i)), exhibits);
        }
        html.append("<section>\n<h2>The model</h2>\n");
        blocks(Lists.join(Board.values(model), Board.blocks(project, Board.MODEL)));
        return html.append("</section>\n<footer>Made with Switchbench</footer>\n<script>\n")
                .append(resource("handout.js"))
                .append("</script>\n</body>\n</html>\n")
                .toString();
    }

    private void section(String number, Exhibits.Family family, Exhibits exhibits) throws IOException {
        Exhibit own = family.members().get(family.own());
        html.append("<section>\n");
        if (!number.isEmpty()) {
            html.append("<h2>")
                    .append(number)
                    .append(escape(own.step().title()))
                    .append("</h2>\n");
        }
        prose(own.step().text());
        blocks(own.equations());
        String id = nextId();
        html.append("<div class=\"run\" data-own=\"").append(family.own()).append("\">\n");
        for (int i = 0; i < family.members().size(); i++) {
            Reel reel = Reel.of(family.members().get(i), theme, id);
            exhibits.stopIfCancelled();
            if (i == family.own()) {
                still(reel);
            }
            html.append("<script type=\"application/gzip\" data-value=\"%s\">%s</script>\n"
                    .formatted(escape(family.values().get(i)), reel.packed()));
        }
        html.append(own.pictures().isEmpty() ? "" : PLAYER);
        if (family.members().size() > 1) {
            html.append("<label class=\"slider\" hidden><span>")
                    .append(escape(family.parameter()))
                    .append("</span><input type=\"range\"><output></output></label>\n");
        }
        html.append("</div>\n</section>\n");
    }

    private void still(Reel reel) {
        html.append("<p class=\"caution\">").append(escape(reel.caution())).append("</p>\n<div class=\"pictures\">");
        reel.stills().forEach(svg -> html.append("<figure>").append(svg).append("</figure>"));
        html.append("</div>\n<ul class=\"findings\">");
        reel.findings().forEach(line -> html.append("<li>").append(escape(line)).append("</li>"));
        html.append("</ul>\n");
    }

    private void prose(String text) {
        for (List<Prose.Piece> paragraph : Prose.paragraphs(text)) {
            html.append("<p>");
            paragraph.forEach(piece -> html.append(
                    piece.formula() ? formula("\\textstyle " + piece.text(), piece.text()) : escape(piece.text())));
            html.append("</p>\n");
        }
    }

    private void blocks(List<Board.Block> blocks) {
        html.append("<div class=\"blocks\">");
        for (Board.Block block : blocks) {
            html.append("<div><h3>").append(escape(block.title())).append("</h3>\n");
            block.formulas()
                    .forEach(latex ->
                            html.append("<div>").append(formula(latex, latex)).append("</div>\n"));
            html.append("</div>\n");
        }
        html.append("</div>\n");
    }

    /** Outlines on the line's baseline; a screen reader gets the source. */
    private String formula(String latex, String source) {
        Formulas.Typeset typeset = Formulas.typeset(latex, FORMULA_SIZE);
        if (!typeset.valid()) {
            return "<code>" + escape(source) + "</code>";
        }
        Figure figure = (graphics, width, height) -> {
            graphics.setColor(theme.text());
            typeset.draw(graphics, 0, 0);
        };
        return String.format(
                Locale.ROOT,
                "<span class=\"math\" role=\"img\" aria-label=\"%s\" style=\"vertical-align: %.1fpx\">%s</span>",
                escape(source),
                typeset.baseline() - typeset.height(),
                SvgWriter.inline(figure, typeset.width(), typeset.height(), nextId()));
    }

    private String nextId() {
        return "d" + drawings++ + "-";
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replaceAll("\\p{Cc}", " ");
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(Handout.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
