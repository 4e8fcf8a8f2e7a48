package org.switchbench.project.csv;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.switchbench.expr.Lists;

/** What the words of a heading say of its column. */
enum Heading {
    TIME,
    /** Such as "dwell time" or "hour": time only if nothing speaks against it. */
    PERHAPS_TIME,
    /** No heading at all, or one such as "index". */
    COUNTER,
    OTHER;

    private static final Set<String> TIMES = words(
            "time times tout xaxis xvalue second seconds secs millis milliseconds microseconds elapsed zeit sekunden temps tiempo tempo tijd tid czas время 时间 時間");
    private static final Set<String> TIME_UNITS = words(
            "s sec secs second seconds ms msec millis milliseconds us μs microseconds ns min minute minutes h hour hours d day days year years");
    /** These leave a time a time. */
    private static final Set<String> FILLERS = words("in elapsed rel relative sim simulation total test run plot");

    private static final Set<String> COUNTERS = words(
            "unnamed index idx n no nr num number i id row line sample samples sequence seq scan point points frame record count counter");

    private static final Pattern UNIT = Pattern.compile("(?:[(\\[]| / | in ).*", Pattern.DOTALL);

    private static Set<String> words(String list) {
        return Set.of(list.split(" ", -1));
    }

    static Heading of(String heading) {
        List<String> all = wordsOf(heading);
        List<String> words = all.stream()
                .filter(word -> !TIME_UNITS.contains(word) && !FILLERS.contains(word))
                .toList();
        List<String> name = wordsOf(withoutUnit(heading));
        if (words.equals(List.of("t"))) {
            // T is a temperature and t1 may be one, unless a unit says otherwise.
            return all.size() > 1 || heading.matches("t(\\.\\d+| ?[(\\[].?[)\\]])?")
                    ? TIME
                    : heading.startsWith("t") ? PERHAPS_TIME : OTHER;
        } else if (TIMES.contains(String.join("", name)) || TIMES.contains(String.join("", words))) {
            return TIME;
        } else if (isTimeUnit(heading)
                || all.stream().anyMatch(word -> word.contains("time") || word.contains("zeit"))) {
            return PERHAPS_TIME;
        }
        return heading.matches("[#№]?") || (!all.isEmpty() && COUNTERS.containsAll(all)) ? COUNTER : OTHER;
    }

    /** Such as {@code ms}, {@code [s]} or {@code in s}. */
    static boolean isTimeUnit(String cell) {
        List<String> words =
                wordsOf(cell).stream().filter(word -> !word.equals("in")).toList();
        return words.size() == 1
                && TIME_UNITS.contains(words.get(0))
                && cell.chars().noneMatch(Character::isDigit);
    }

    /** Whether some cells hold a heading of time, which a mere unit is not. */
    static boolean namesTime(List<String> cells) {
        return cells.stream().anyMatch(cell -> of(cell) == TIME && !isTimeUnit(cell));
    }

    /** Whether some cells hold a heading of time or the one that is wanted. */
    static boolean names(List<String> cells, String wanted) {
        return namesTime(cells) || !find(cells, wanted).isEmpty();
    }

    /** Whether some cells are 0, 1, 2 and so on. */
    static boolean numbers(List<String> cells) {
        return cells.equals(Lists.tabulate(cells.size(), String::valueOf));
    }

    /** The cells with a heading; if none has exactly that, those that differ only in case or by a unit. */
    static List<Integer> find(List<String> cells, String heading) {
        List<Integer> exact = where(cells, heading::equals);
        String folded = fold(heading);
        return heading.isEmpty()
                ? List.of()
                : !exact.isEmpty()
                        ? exact
                        : where(
                                cells,
                                cell -> fold(cell).equals(folded)
                                        || fold(withoutUnit(cell)).equals(folded));
    }

    static String withoutUnit(String heading) {
        return UNIT.matcher(heading).replaceFirst("");
    }

    private static List<Integer> where(List<String> cells, Predicate<String> test) {
        return IntStream.range(0, cells.size())
                .filter(i -> test.test(cells.get(i)))
                .boxed()
                .toList();
    }

    private static List<String> wordsOf(String heading) {
        return Stream.of(fold(heading).split("\\P{L}+"))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    private static String fold(String heading) {
        return Normalizer.normalize(heading, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[\\s_]+", " ")
                .strip();
    }
}
