package org.switchbench.ui.export;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.switchbench.export.Animation;
import org.switchbench.export.PageSize;
import org.switchbench.export.PageSize.Unit;
import org.switchbench.export.PictureFormat;
import org.switchbench.export.Pictures.Kind;
import org.switchbench.expr.Notation;
import org.switchbench.figure.Run;
import org.switchbench.figure.Theme;
import org.switchbench.ui.controls.Buttons;
import org.switchbench.ui.export.SizeFields.Preset;
import org.switchbench.ui.state.Dialogs.FileType;
import org.switchbench.ui.state.Workbench;

/** The scene or the plane as MP4 or GIF. A slider previews any frame. */
final class AnimationForm implements Form {
    private final Choices choices = new Choices();
    private final Run run;
    private final PagePreview page;
    private final Slider frame = new Slider(0, 1, 0.4);
    private final VBox preview;
    private final Subject subject;
    private final ComboBox<PictureFormat> format;
    private final SizeFields size;
    private final TextField seconds;

    AnimationForm(Workbench workbench, Run run) {
        this.run = run;
        page = new PagePreview(workbench);
        frame.setId("export-frame");
        frame.setBlockIncrement(0.01);
        frame.valueProperty().addListener((observable, old, now) -> choices.together(() -> {}));
        preview = new VBox(8, page, Buttons.describe(frame, "The frame that is previewed"));
        VBox.setVgrow(page, Priority.ALWAYS);
        Theme.Style usual = workbench.appearance().theme().style();
        subject = new Subject(workbench, run, choices, List.of(Kind.SCENE, Kind.STROBE, Kind.PLANE), usual);
        List<PictureFormat> formats = List.of(PictureFormat.MP4, PictureFormat.GIF);
        format = choices.row(
                "Format", choices.choice("format", "The kind of file", formats, formats.get(0), PictureFormat::name));
        size = new SizeFields(
                choices,
                List.of(
                        new Preset("Standard", Animation.defaultSize(format.getValue())),
                        new Preset("Small", PageSize.of(640, 360, Unit.PX)),
                        new Preset("Full HD", PageSize.of(1920, 1080, Unit.PX))),
                List.of(Unit.PX));
        format.valueProperty().addListener((observable, old, now) -> size.suit(Animation.defaultSize(now)));
        seconds = choices.field(
                "seconds", "How long the animation lasts", Notation.number(Animation.defaultSeconds(run), 3));
        choices.row("Length", SizeFields.line(seconds, new Label("seconds")));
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
        PictureFormat chosen = format.getValue();
        PageSize screen = size.screen();
        chosen.check(screen);
        double length = Choices.number(seconds, "length");
        Animation.checkLength(length);
        Animation animation = subject.animation();
        page.show(animation.frame(frame.getValue()), screen);
        return new Plan(
                "",
                new FileType(chosen + " animation", chosen.keyword()),
                "Plays at " + Notation.number((run.endTime() - run.startTime()) / length, 3)
                        + "× speed, if the model's time is in seconds.",
                (file, monitor) -> animation.write(file, screen, length, monitor));
    }
}
