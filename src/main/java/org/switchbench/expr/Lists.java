package org.switchbench.expr;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.apiguardian.api.API;

/** Builds short unmodifiable lists. Until Java has compiled it, a stream costs more to set up than these do to run. */
public final class Lists {
    private Lists() {}

    @SafeVarargs
    public static <T> List<T> join(List<? extends T>... parts) {
        List<T> all = new ArrayList<>();
        for (List<? extends T> part : parts) {
            all.addAll(part);
        }
        return Collections.unmodifiableList(all);
    }

    public static <T> List<T> tabulate(int size, IntFunction<? extends T> element) {
        List<T> all = new ArrayList<>(size);
        for (int i = 0; i < size; i++) {
            all.add(element.apply(i));
        }
        return Collections.unmodifiableList(all);
    }

    public static <T> List<T> filter(List<T> list, Predicate<? super T> wanted) {
        List<T> kept = new ArrayList<>();
        for (T element : list) {
            if (wanted.test(element)) {
                kept.add(element);
            }
        }
        return Collections.unmodifiableList(kept);
    }

    public static <S, T> List<T> map(List<S> list, Function<? super S, ? extends T> change) {
        return tabulate(list.size(), i -> change.apply(list.get(i)));
    }

    /** The same list, with {@code contains} and {@code indexOf} in constant time. */
    @API(status = INTERNAL)
    public static <T> List<T> indexed(List<T> list) {
        return list instanceof IndexedList<T> ? list : new IndexedList<>(list);
    }
}
