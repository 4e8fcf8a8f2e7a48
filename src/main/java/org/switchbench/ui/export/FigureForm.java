package org.switchbench.ui.export;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import org.switchbench.export.Animation;
import org.switchbench.export.PageSize;
import org.switchbench.export.PageSize.Unit;
import org.switchbench.export.PictureFormat;
import org.switchbench.export.Pictures;
import org.switchbench.expr.Notation;
import org.switchbench.figure.Figure;
import org.switchbench.figure.Theme;
import org.switchbench.ui.controls.Choices;
import org.switchbench.ui.controls.Wording;
import org.switchbench.ui.export.Form.Plan;
import org.switchbench.ui.export.SizeFields.Preset;
import org.switchbench.ui.state.Dialogs.FileType;
import org.switchbench.ui.state.Newest;
import org.switchbench.ui.state.Workbench;

/** Any figure or chart as PDF, SVG or PNG, or one that moves as MP4 or GIF. */
final class FigureForm implements Form {
    private static final List<Preset> PAGES = List.of(
            new Preset("Page width", PageSize.PAGE),
            new Preset("One column", PageSize.of(85, 75, Unit.MM)),
            new Preset("Slide", PageSize.of(1920, 1080, Unit.PX)));

    private static final List<Preset> SCREENS = List.of(
            new Preset("Standard", PageSize.VIDEO),
            new Preset("Small", PageSize.of(640, 360, Unit.PX)),
            new Preset("Full HD", PageSize.of(1920, 1080, Unit.PX)));

    private final Subject subject;
    private final PagePreview preview;
    private final ComboBox<Theme.Style> style;
    private final ComboBox<PictureFormat> format;
    private final SizeFields size;
    private final TextField seconds;
    private final Slider frame;
    private final Newest sizing;
    private List<?> sized = List.of();

    FigureForm(Workbench workbench, Choices choices, Subject subject, boolean moving) {
        this.subject = subject;
        preview = new PagePreview(workbench);
        sizing = new Newest(workbench.threads());
        style = choices.row(
                "Style",
                choices.remembered(choices.choice(
                        "style",
                        "Colours",
                        List.of(Theme.Style.PRINT, Theme.Style.LIGHT, Theme.Style.DARK),
                        moving ? workbench.appearance().theme().style() : Theme.Style.PRINT,
                        one -> Wording.capitalised(one.keyword()))));
        List<PictureFormat> formats = Stream.of(PictureFormat.values())
                .filter(one -> one.animated() == moving)
                .toList();
        format = choices.row(
                "Format",
                choices.remembered(choices.choice(
                        "format",
                        "The kind of file",
                        formats,
                        formats.get(0),
                        one -> one + (moving ? "" : one.vector() ? " (vector)" : " (pixels)"))));
        size = new SizeFields(choices, moving ? SCREENS : PAGES, moving ? List.of(Unit.PX) : List.of(Unit.values()));
        seconds = choices.field(
                "seconds",
                "How long the animation lasts",
                Notation.number(Animation.defaultSeconds(subject.duration()), 3));
        choices.row("Length", SizeFields.line(seconds, new Label("seconds"))).setVisible(moving);
        frame = choices.row("Preview", choices.slider("frame", "The frame that is previewed", 0, 1, 0.4));
        frame.setVisible(moving);
    }

    @Override
    public Node preview() {
        return preview;
    }

    @Override
    public Plan update() {
        PictureFormat chosen = format.getValue();
        suitSize(chosen);
        PageSize page = chosen.animated() ? size.screen() : size.size(chosen.vector());
        chosen.check(page);
        Theme theme = new Theme(style.getValue(), 1);
        Animation animation = chosen.animated() ? subject.animation(theme) : null;
        if (animation != null) {
            double length = Choices.number(seconds, "length");
            Animation.checkLength(length);
            preview.show(animation.frame(frame.getValue()), page);
            return new Plan(
                    "",
                    new FileType(chosen + " animation", chosen.keyword()),
                    "Plays at " + Notation.number(subject.duration() / length, 3)
                            + "× speed, if the model's time is in seconds.",
                    (file, monitor) -> animation.write(file, page, length, monitor));
        }
        Figure figure = subject.figure(theme);
        preview.show(figure, page);
        return new Plan(
                "-" + subject.name(),
                new FileType(chosen + " picture", chosen.keyword()),
                chosen.vector()
                        ? "Lines and text stay sharp at any zoom."
                        : page.pixelWidth() + " × " + page.pixelHeight() + " pixels.",
                (file, monitor) -> Pictures.write(file, figure, page, monitor));
    }

    /** The first preset suits the figure, or the format of a film. */
    private void suitSize(PictureFormat chosen) {
        List<?> wanted = List.of(subject.name(), chosen.animated() ? chosen : "");
        if (!wanted.equals(sized)) {
            sized = wanted;
            sizing.submit(chosen.animated() ? () -> Animation.defaultSize(chosen) : subject.usualSize(), size::suit);
        }
    }
}
