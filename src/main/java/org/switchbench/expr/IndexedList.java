package org.switchbench.expr;

import java.util.AbstractList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** An unmodifiable list that finds an element without a search. */
final class IndexedList<T> extends AbstractList<T> implements RandomAccess {
    private final List<T> elements;
    private final Map<T, Integer> places = new HashMap<>();

    IndexedList(List<T> elements) {
        this.elements = List.copyOf(elements);
        for (int i = 0; i < elements.size(); i++) {
            places.putIfAbsent(elements.get(i), i);
        }
    }

    @Override
    public T get(int index) {
        return elements.get(index);
    }

    @Override
    public int size() {
        return elements.size();
    }

    @Override
    public int indexOf(@Nullable Object element) {
        return places.getOrDefault(element, -1);
    }

    @Override
    public boolean contains(@Nullable Object element) {
        return places.containsKey(element);
    }
}
