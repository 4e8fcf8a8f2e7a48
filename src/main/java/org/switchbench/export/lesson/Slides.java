package org.switchbench.export.lesson;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;
import org.switchbench.export.PageSize;
import org.switchbench.export.PdfWriter;
import org.switchbench.expr.Lists;
import org.switchbench.figure.Figure;
import org.switchbench.figure.Run;
import org.switchbench.figure.Text;
import org.switchbench.figure.Theme;
import org.switchbench.model.LessonStep.Pane;
import org.switchbench.model.Model;
import org.switchbench.project.AtomicFile;
import org.switchbench.project.Project;
import org.switchbench.result.Monitor;

/** A lesson as a PDF of 16:9 pages: a title, and for each step its text beside its panes. */
@API(status = INTERNAL)
public final class Slides {
    private static final PageSize SIZE = PageSize.of(240, 135, PageSize.Unit.MM);
    private static final double MARGIN = 30;
    private static final double TOP = 76;
    private static final double TEXT_WIDTH = 270;
    private static final double TEXT_SIZE = 16;
    private static final double LEADING = 1.45;
    private static final double GAP = 16;

    private final Theme theme;
    private final Model model;

    private Slides(Theme theme, Model model) {
        this.theme = theme;
        this.model = model;
    }

    /** Refuses a project without a lesson, in words for the user. */
    public static void check(Model model) {
        if (model.lesson().isEmpty()) {
            throw new IllegalArgumentException("Slides are made from a lesson, and the project has no [[lesson]].");
        }
    }

    /** Computes every step and writes the file, as {@link Handout#write} does. */
    public static void write(Path file, Project project, List<Run> known, Theme theme, Monitor monitor)
            throws IOException {
        check(project.model());
        Slides slides = new Slides(theme, project.model());
        Exhibits exhibits = new Exhibits(project, known, monitor);
        List<Figure> pages = new ArrayList<>(List.of(slides::title));
        for (Exhibit exhibit : exhibits.all()) {
            int number = pages.size();
            pages.add((graphics, width, height) -> slides.step(exhibit, number, graphics, width, height));
        }
        AtomicFile.write(file, out -> {
            PdfWriter.write(pages, SIZE, out);
            exhibits.stopIfCancelled();
        });
    }

    private void title(Graphics2D target, double width, double height) {
        Graphics2D graphics = Figure.smooth(target);
        theme.clear(graphics, width, height);
        double left = 3 * MARGIN;
        heading(graphics, model.title(), 34, left, height / 3, width - 2 * left);
        write(
                graphics,
                model.description(),
                new Rectangle2D.Double(left, height / 3 + 30, width - 2 * left, height / 2));
        graphics.dispose();
    }

    private void step(Exhibit exhibit, int number, Graphics2D target, double width, double height) {
        Graphics2D graphics = Figure.smooth(target);
        theme.clear(graphics, width, height);
        heading(graphics, exhibit.step().title(), 24, MARGIN, 48, width - 2 * MARGIN);
        graphics.setFont(theme.smallFont());
        graphics.setColor(theme.muted());
        Text.draw(graphics, Text.fit(theme.smallFont(), model.title(), width / 2), MARGIN, height - 14, 0, 1);
        Text.draw(graphics, number + " / " + model.lesson().size(), width - MARGIN, height - 14, 1, 1);
        double tall = height - TOP - MARGIN;
        String facts = String.join("\n\n", Lists.join(exhibit.findings(), List.of(exhibit.caution())));
        write(
                graphics,
                exhibit.step().text() + "\n\n" + facts.replace("$", "\\$"),
                new Rectangle2D.Double(MARGIN, TOP, TEXT_WIDTH, tall));

        double left = MARGIN + TEXT_WIDTH + 1.5 * GAP;
        double room = width - MARGIN - left;
        List<Pane> pictures = exhibit.pictures();
        Board board = new Board(exhibit.equations(), theme);
        double wide = room;
        double high = tall;
        // Equations stand beside the pictures or below them, wherever they shrink less.
        if (pictures.isEmpty()) {
            place(graphics, board, left, TOP, room, tall);
        } else if (!board.blocks().isEmpty()) {
            double beside = Math.min(room / 2, board.width());
            double below = Math.min(tall / 2, board.height());
            if (Math.min(beside / board.width(), tall / board.height())
                    >= Math.min(room / board.width(), below / board.height())) {
                wide -= beside + GAP;
                place(graphics, board, left + wide + GAP, TOP, beside, tall);
            } else {
                high -= below;
                place(graphics, board, left + 2 * GAP, TOP + high, room - 2 * GAP, below);
            }
        }
        for (int i = 0; i < pictures.size(); i++) {
            double each = high / pictures.size();
            place(graphics, picture(exhibit, pictures.get(i)), left, TOP + i * each, wide, each);
        }
        graphics.dispose();
    }

    /** A step without a time plays in the window, so here its scene shows the whole run. */
    private Figure picture(Exhibit exhibit, Pane pane) {
        boolean plays = exhibit.step().time() == null;
        return switch (pane) {
            case SCENE ->
                exhibit.scene(theme).strobe(plays).at(plays ? exhibit.run().endTime() : exhibit.time());
            case PLANE -> exhibit.plane(theme).at(plays ? Double.NaN : exhibit.time());
            default -> exhibit.plots(theme);
        };
    }

    private static void place(Graphics2D graphics, Figure figure, double x, double y, double width, double height) {
        Graphics2D local = (Graphics2D) graphics.create();
        local.translate(x, y);
        figure.draw(local, width, height);
        local.dispose();
    }

    private void heading(Graphics2D graphics, String text, double size, double x, double baseline, double room) {
        graphics.setFont(Text.font(size * Math.min(1, room / Math.max(1, Text.width(Text.font(size), text)))));
        graphics.setColor(theme.text());
        Text.draw(graphics, text, x, baseline, 0, 1);
        graphics.setColor(theme.accent());
        graphics.setStroke(theme.stroke(1.5));
        graphics.draw(new Line2D.Double(x, baseline + size / 2, x + room, baseline + size / 2));
    }

    /** Sets prose in the largest size at which all of it fits. */
    private void write(Graphics2D graphics, String text, Rectangle2D area) {
        List<List<String>> paragraphs = Lists.map(Prose.paragraphs(text), Slides::words);
        double size = TEXT_SIZE;
        List<String> lines = lines(paragraphs, Text.font(size), area.getWidth());
        while (size > 1 && !fits(lines, size, area)) {
            size *= 0.93;
            lines = lines(paragraphs, Text.font(size), area.getWidth());
        }
        graphics.setFont(Text.font(size));
        graphics.setColor(theme.text());
        double y = area.getY() + size;
        for (String line : lines) {
            Text.draw(graphics, line, area.getX(), y, 0, 1);
            y += advance(line, size);
        }
    }

    private static boolean fits(List<String> lines, double size, Rectangle2D area) {
        return lines.stream().mapToDouble(line -> advance(line, size)).sum() <= area.getHeight()
                && lines.stream().allMatch(line -> Text.width(Text.font(size), line) <= area.getWidth());
    }

    private static double advance(String line, double size) {
        return size * (line.isEmpty() ? LEADING / 2 : LEADING);
    }

    /** What may not be broken: words, with their formulas between dollar signs as {@link Text} reads them. */
    private static List<String> words(List<Prose.Piece> paragraph) {
        List<String> words = new ArrayList<>(List.of(""));
        for (Prose.Piece piece : paragraph) {
            String[] parts = piece.formula()
                    ? new String[] {"$" + piece.text().strip() + "$"}
                    : piece.text().replace("$", "\\$").split(" ", -1);
            words.set(words.size() - 1, words.get(words.size() - 1) + parts[0]);
            words.addAll(List.of(parts).subList(1, parts.length));
        }
        return words;
    }

    /** An empty line ends each paragraph. */
    private static List<String> lines(List<List<String>> paragraphs, Font font, double room) {
        List<String> lines = new ArrayList<>();
        for (List<String> words : paragraphs) {
            String line = "";
            for (String word : words) {
                String longer = line.isEmpty() ? word : line + " " + word;
                if (line.isEmpty() || Text.width(font, longer) <= room) {
                    line = longer;
                } else {
                    lines.add(line);
                    line = word;
                }
            }
            lines.addAll(List.of(line, ""));
        }
        return lines;
    }
}
