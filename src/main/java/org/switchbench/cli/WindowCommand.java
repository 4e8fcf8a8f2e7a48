package org.switchbench.cli;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;

@Command(
        name = "switchbench",
        customSynopsis = {"switchbench [FILE]", "       switchbench COMMAND [OPTIONS]"},
        description = "Simulates and optimises dynamical systems that switch. Without a command, it opens the window.",
        versionProvider = WindowCommand.Version.class,
        commandListHeading = "%nCommands:%n",
        footer = {
            "%nExamples:",
            "  switchbench stick-slip",
            "  switchbench simulate irma --out irma.csv",
            "  switchbench optimize turbo-car --json",
            "%n'switchbench COMMAND --help' lists a command's options.",
            "Exit codes: 0 solved, 1 not solved or not verified, 2 bad input or usage."
        })
final class WindowCommand implements Callable<Integer> {
    private static final List<String> COMMANDS =
            List.of("simulate", "optimize", "inspect", "study", "export", "samples");

    @Parameters(
            index = "0",
            arity = "0..1",
            paramLabel = "FILE",
            description = "A project, a saved result or a sample to open.")
    @Nullable
    String file;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            order = 100,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    private final Consumer<@Nullable String> window;

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            String number = WindowCommand.class.getPackage().getImplementationVersion();
            return new String[] {"Switchbench " + Objects.requireNonNullElse(number, "(not packaged)")};
        }
    }

    WindowCommand(Consumer<@Nullable String> window) {
        this.window = window;
    }

    /** Refuses a word that is no file, sample or command. */
    void check() {
        if (file != null) {
            ProjectOptions.sample(file, COMMANDS);
        }
    }

    @Override
    public Integer call() {
        check();
        try {
            window.accept(file);
        } catch (UnsupportedOperationException noDisplay) {
            throw Refusal.of("the window cannot open: " + noDisplay.getMessage()
                    + "\nThe commands need no display; 'switchbench --help' lists them.");
        }
        return Cli.SOLVED;
    }
}
