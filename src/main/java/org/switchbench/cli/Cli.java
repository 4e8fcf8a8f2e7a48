package org.switchbench.cli;

import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.switchbench.export.PageSize;
import org.switchbench.expr.Spelling;
import org.switchbench.model.Discretization.Scheme;
import org.switchbench.model.ModelException;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Runs one command line, and turns whatever goes wrong into a sentence and an exit code. */
public final class Cli {
    static final int SOLVED = 0;
    static final int UNSOLVED = 1;
    static final int BAD_INPUT = 2;

    static final String MORE_MEMORY = "give Java more, as in java -Xmx4g -jar switchbench.jar";

    private final Terminal terminal;
    private final Consumer<@Nullable String> window;

    /** {@code window} shows a file, a sample or, given null, the gallery, and returns when the window is closed. */
    public Cli(PrintStream out, PrintStream err, Consumer<@Nullable String> window) {
        this.terminal = new Terminal(out, err);
        this.window = window;
    }

    /** Returns the exit code. */
    public int run(String... arguments) {
        try {
            // Building the parser takes a noticeable part of the time to the first window.
            return arguments.length == 0 ? new WindowCommand(window).call() : parser().execute(arguments);
        } catch (OutOfMemoryError full) {
            terminal.error("out of memory; ask for less, or " + MORE_MEMORY);
            return UNSOLVED;
        } catch (RuntimeException failure) {
            return explain(failure);
        } finally {
            terminal.finish();
        }
    }

    /** Cancels the work in hand, as Ctrl+C should, and waits briefly for it to report and tidy up. */
    public void interrupt() {
        terminal.interrupt();
    }

    CommandLine parser() {
        CommandLine parser = new CommandLine(new WindowCommand(window))
                .addSubcommand(new SimulateCommand(terminal))
                .addSubcommand(new OptimizeCommand(terminal))
                .addSubcommand(new FitCommand(terminal))
                .addSubcommand(new OrbitCommand(terminal))
                .addSubcommand(new InspectCommand(terminal))
                .addSubcommand(StudyCommand.parser(terminal))
                .addSubcommand(new ExportCommand(terminal))
                .addSubcommand(new SamplesCommand(terminal));
        return parser.registerConverter(PageSize.class, Cli::pageSize)
                .registerConverter(Scheme.class, Cli::scheme)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setUsageHelpWidth(100)
                .setUsageHelpLongOptionsMaxWidth(24)
                .setOut(terminal.out)
                .setErr(terminal.err)
                .setParameterExceptionHandler((mistake, arguments) -> explainUsage(mistake))
                .setExecutionExceptionHandler((failure, command, parsed) -> explain(failure));
    }

    private static PageSize pageSize(String text) {
        try {
            return PageSize.parse(text);
        } catch (IllegalArgumentException invalid) {
            throw new TypeConversionException(invalid.getMessage());
        }
    }

    private static Scheme scheme(String word) {
        return Arrays.stream(Scheme.values())
                .filter(scheme -> scheme.keyword().equalsIgnoreCase(word))
                .findFirst()
                .orElseThrow(
                        () -> new TypeConversionException("expected radau-iia or gauss-legendre, not '" + word + "'"));
    }

    private int explainUsage(ParameterException mistake) {
        // A misspelt command is taken for the window's FILE, and only the words after it are left over.
        if (mistake.getCommandLine().getCommand() instanceof WindowCommand command) {
            try {
                command.check();
            } catch (Refusal unknown) {
                return explain(unknown);
            }
        }
        String cause = String.valueOf(mistake.getMessage());
        if (mistake instanceof UnmatchedArgumentException unmatched && unmatched.isUnknownOption()) {
            String option = unmatched.getUnmatched().get(0).split("=", 2)[0];
            cause += Spelling.suggestion(
                    option,
                    mistake.getCommandLine().getCommandSpec().optionsMap().keySet());
        }
        terminal.error(cause);
        terminal.note("Try '" + mistake.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return BAD_INPUT;
    }

    private int explain(Exception failure) {
        if (failure instanceof Refusal refusal) {
            terminal.note(String.valueOf(refusal.getMessage()));
        } else if (failure instanceof IOException
                || failure instanceof UncheckedIOException
                || failure instanceof ModelException) {
            terminal.error(String.valueOf(failure.getMessage()));
        } else if (failure instanceof CancellationException) {
            terminal.note("Cancelled; the file was left as it was.");
            return UNSOLVED;
        } else {
            StackTraceElement[] trace = failure.getStackTrace();
            terminal.error("a fault in Switchbench itself: " + failure + (trace.length == 0 ? "" : " at " + trace[0]));
            return UNSOLVED;
        }
        return BAD_INPUT;
    }
}
