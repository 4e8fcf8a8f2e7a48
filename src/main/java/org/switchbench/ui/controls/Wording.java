package org.switchbench.ui.controls;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Locale;
import org.apiguardian.api.API;
import org.switchbench.figure.Ticks;
import org.switchbench.model.FigureStyle;
import org.switchbench.result.Status;

/** How the window words statuses, counts and durations. */
public final class Wording {
    private Wording() {}

    public static String status(Status status) {
        return switch (status) {
            case SOLVED -> "Solved";
            case UNVERIFIED -> "Not verified";
            case INFEASIBLE -> "Infeasible";
            case FAILED -> "Failed";
            case TIME_LIMIT -> "Out of time";
            case CANCELLED -> "Cancelled";
        };
    }

    public static String count(int number, String one, String many) {
        return String.format(Locale.ROOT, "%,d %s", number, number == 1 ? one : many);
    }

    /** A time of the model, in the unit of the plots' axis if they have one. */
    @API(status = INTERNAL)
    public static String time(double time, FigureStyle style, int digits) {
        boolean unit = !style.time().unit().isBlank() && Double.isFinite(time);
        return unit
                ? Ticks.format(time * style.time().scale(), digits) + " "
                        + style.time().unit()
                : Ticks.format(time, digits);
    }

    public static String capitalised(String words) {
        return words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    }

    public static String duration(double seconds) {
        return seconds < 0.9995
                ? Ticks.format(1000 * seconds, seconds < 0.1 ? 2 : 3) + " ms"
                : Ticks.format(seconds, 3) + " s";
    }
}
