package org.switchbench.dcs;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.function.Function;
import org.apiguardian.api.API;
import org.switchbench.expr.Lists;

/** Hears how far the making of a system has come, and may end it by throwing. */
@API(status = INTERNAL)
@FunctionalInterface
public interface Milestones {
    Milestones NONE = (stage, fraction) -> {};

    /** The fraction is that of the stage, or NaN if it is not known. */
    void reached(String stage, double fraction);

    /** {@link Lists#map} as a stage. */
    default <S, T> List<T> map(String stage, List<S> items, Function<S, T> work) {
        return Lists.tabulate(items.size(), i -> {
            reached(stage, (double) i / items.size());
            return work.apply(items.get(i));
        });
    }
}
