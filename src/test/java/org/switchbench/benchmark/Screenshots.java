package org.switchbench.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
        openSample("monoped", 0.42);
        show(PaneId.SOURCE);
        show(PaneId.SWITCHES);
        shootEverySize("monoped");
        run(() -> frame.opener().open("lesson-switch-detection"));
        settle();
        run(() -> workbench.appearance().presentingProperty().set(true));
        settle();
        run(lookup("#lesson-next").queryButton()::fire);
        shoot("lesson-light", false);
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
