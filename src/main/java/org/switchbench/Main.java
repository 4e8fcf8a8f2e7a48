package org.switchbench;

import org.switchbench.cli.Cli;
import org.switchbench.ui.Window;

/** Starts Switchbench. It is not a JavaFX application itself, so the command line runs with no display. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        // Pictures need no display, and Java2D would fail on one that no longer answers.
        System.setProperty("java.awt.headless", "true");
        Cli cli = new Cli(System.out, System.err, file -> Window.open(file));
        Runtime.getRuntime().addShutdownHook(new Thread(cli::interrupt, "interrupt"));
        System.exit(cli.run(arguments));
    }
}
