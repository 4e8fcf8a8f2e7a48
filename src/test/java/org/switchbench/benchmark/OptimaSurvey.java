package org.switchbench.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.switchbench.control.Problems;
import org.switchbench.result.Result;
import org.switchbench.result.Status;
import org.switchbench.result.Survey;

/** Solves each problem of the survey with the usual effort and with a larger one, the first argument. Any others name problems. */
public final class OptimaSurvey {
    private static final Path FOLDER = Path.of("src/test/resources/control/survey");

    private OptimaSurvey() {}

    public static void main(String[] arguments) throws IOException {
        List<String> names = Arrays.asList(arguments).subList(1, arguments.length);
        if (names.isEmpty()) {
            try (Stream<Path> files = Files.list(FOLDER)) {
                names = files.map(file -> file.getFileName().toString().replace(".toml", ""))
                        .sorted()
                        .toList();
            }
        }
        int near = 0;
        for (String name : names) {
            Result usual = Problems.solve("survey/" + name);
            Result longer = Problems.solve("survey/" + name, "effort=" + arguments[0]);
            near += usual.status() == Status.SOLVED && cost(usual) <= cost(longer) + 0.05 * Math.abs(cost(longer))
                    ? 1
                    : 0;
            System.out.printf(Locale.ROOT, "%-18s %s; longer %s%n", name, describe(usual), describe(longer));
        }
        System.out.println(near + " of " + names.size() + " are within 5 % of the longer search");
    }

    private static double cost(Result result) {
        return result.status() == Status.SOLVED ? result.control().objective() : Double.POSITIVE_INFINITY;
    }

    private static String describe(Result result) {
        Survey survey = result.control().survey();
        return String.format(
                Locale.ROOT,
                "%s %.6g, %d of %d starts, %.1f s",
                result.status().keyword(),
                result.control().objective(),
                survey.reached(),
                survey.starts(),
                result.seconds());
    }
}
