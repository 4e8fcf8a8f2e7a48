package org.switchbench.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.switchbench.model.KeyPath;
import org.switchbench.project.TomlEditor;
import org.switchbench.result.Result;
import org.switchbench.result.Switch;
import org.switchbench.ui.state.PaneId;

/** Makes the pictures of the window for the docs. Its argument is the folder for them. */
public final class Screenshots extends DrivenWindow {
    private final Path into;

    private Screenshots(Path into) {
        this.into = into;
    }

    public static void main(String[] arguments) throws Exception {
        chooseToolkit();
        new Screenshots(Files.createDirectories(Path.of(arguments.length > 0 ? arguments[0] : "docs/images"))).launch();
    }

    @Override
    void drive() throws IOException {
        shoot("gallery-light", false);
        openSample("stick-slip", 0.2);
        show(PaneId.PLANE);
        shootEverySize("plane");
        openSample("monoped", 0);
        run(() -> workbench
                .cursor()
                .seek(middleOfLongestFlight(workbench.solves().run().result())));
        show(PaneId.SOURCE);
        show(PaneId.SWITCHES);
        shootEverySize("monoped");
        openSample("servo", 0);
        show(PaneId.MODEL);
        for (int gain : new int[] {4, 9, 6}) {
            run(() -> workbench
                    .document()
                    .edit("Tune", text -> TomlEditor.set(text, KeyPath.of("parameters", "Kp"), gain)));
            settle();
            run(workbench.solves()::pin);
        }
        shoot("runs-light", false);

        dialogs.answers.add("Don't save");
        run(() -> frame.opener().open("lesson-switch-detection"));
        settle();
        run(() -> workbench.appearance().presentingProperty().set(true));
        settle();
        run(lookup("#lesson-next").queryButton()::fire);
        shoot("lesson-light", false);
    }

    /** Of the flights after the first third, so that the picture has some history. */
    private static double middleOfLongestFlight(Result result) {
        List<Switch> switches = result.switches();
        return IntStream.range(1, switches.size())
                .mapToObj(i -> switches.subList(i - 1, i + 1))
                .filter(pair -> pair.get(0).kind() == Switch.Kind.LIFT_OFF)
                .filter(pair -> pair.get(0).time() > result.trajectory().endTime() / 3)
                .max(Comparator.comparingDouble(
                        pair -> pair.get(1).time() - pair.get(0).time()))
                .map(pair -> (pair.get(0).time() + pair.get(1).time()) / 2)
                .orElseThrow();
    }

    private void shootEverySize(String name) throws IOException {
        for (int[] size : new int[][] {{1920, 1200}, {1280, 800}}) {
            resize(size[0], size[1]);
            shoot(name + "-" + size[0] + "-dark", true);
            shoot(name + "-" + size[0] + "-light", false);
        }
    }

    private void shoot(String name, boolean dark) throws IOException {
        run(() -> {
            workbench.appearance().darkProperty().set(dark);
            frame.requestFocus();
        });
        screenshot(into.resolve("window-" + name + ".png"));
    }
}
