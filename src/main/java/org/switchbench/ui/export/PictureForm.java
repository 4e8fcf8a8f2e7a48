package org.switchbench.ui.export;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Slider;
import org.switchbench.export.PageSize;
import org.switchbench.export.PageSize.Unit;
import org.switchbench.export.PictureFormat;
import org.switchbench.export.Pictures;
import org.switchbench.export.Pictures.Kind;
import org.switchbench.figure.Figure;
import org.switchbench.figure.Run;
import org.switchbench.figure.Theme;
import org.switchbench.ui.controls.Buttons;
import org.switchbench.ui.export.SizeFields.Preset;
import org.switchbench.ui.state.Dialogs.FileType;
import org.switchbench.ui.state.Newest;
import org.switchbench.ui.state.Workbench;

/** Plots, the plane, the scene or its strobe, as PDF, SVG or PNG. */
final class PictureForm implements Form {
    private final Choices choices = new Choices();
    private final PagePreview preview;
    private final Subject subject;
    private final Slider time;
    private final ComboBox<PictureFormat> format;
    private final SizeFields size;

    PictureForm(Workbench workbench, Run run) {
        preview = new PagePreview(workbench);
        subject = new Subject(workbench, run, choices, List.of(Kind.values()), Theme.Style.PRINT);
        double cursor = workbench.cursor().time();
        time = new Slider(run.startTime(), run.endTime(), cursor > run.startTime() ? cursor : run.endTime());
        time.setId("export-time");
        time.setBlockIncrement((run.endTime() - run.startTime()) / 100);
        time.valueProperty().addListener((observable, old, now) -> choices.together(() -> {}));
        choices.row("Time", Buttons.describe(time, "The instant that is shown"));
        List<PictureFormat> formats = List.of(PictureFormat.PDF, PictureFormat.SVG, PictureFormat.PNG);
        format = choices.row(
                "Format",
                choices.choice(
                        "format",
                        "The kind of file",
                        formats,
                        formats.get(0),
                        one -> one + (one.vector() ? " (vector)" : " (pixels)")));
        size = new SizeFields(
                choices,
                List.of(
                        new Preset("Page width", PageSize.PAGE),
                        new Preset("One column", PageSize.of(85, 75, Unit.MM)),
                        new Preset("Slide", PageSize.of(1920, 1080, Unit.PX))),
                List.of(Unit.values()));
        // Framing a scene looks at the whole run, so it is not done on the window's thread.
        Newest sizing = new Newest(workbench.threads());
        Runnable suit = () -> {
            Kind kind = subject.kind();
            sizing.submit(() -> Pictures.defaultSize(kind, run), size::suit);
        };
        subject.onKind(suit);
        suit.run();
    }

    @Override
    public Choices choices() {
        return choices;
    }

    @Override
    public Node preview() {
        return preview;
    }

    @Override
    public Plan update() {
        time.setVisible(subject.timed());
        PictureFormat chosen = format.getValue();
        PageSize page = size.size(chosen.vector());
        chosen.check(page);
        Figure figure = subject.figure(time.getValue());
        preview.show(figure, page);
        return new Plan(
                "-" + subject.kind().keyword(),
                new FileType(chosen + " picture", chosen.keyword()),
                chosen.vector()
                        ? "Lines and text stay sharp at any zoom."
                        : page.pixelWidth() + " × " + page.pixelHeight() + " pixels.",
                (file, monitor) -> Pictures.write(file, figure, page, monitor));
    }
}
