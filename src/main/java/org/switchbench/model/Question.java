package org.switchbench.model;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * All of a model that an analysis reads, in file order: equal questions have equal answers. It is found by walking the
 * model's records, so a new component counts unless {@link ReadBy} says otherwise.
 */
@API(status = INTERNAL)
public record Question(Analysis analysis, List<Setting> settings) {
    private static final ClassValue<List<RecordComponent>> COMPONENTS = new ClassValue<>() {
        @Override
        protected List<RecordComponent> computeValue(Class<?> type) {
            return List.of(type.getRecordComponents());
        }
    };

    /**
     * One value of a model.
     *
     * @param path the components that lead to it; an entry of a list goes by its name, if that counts
     * @param value a formula's text, a plain value, or the points of a signal
     */
    public record Setting(KeyPath path, Object value) {}

    /** Numbers that are the same however they are spelt, unless they are formulas. */
    private record Points(List<?> numbers) {
        @Override
        public boolean equals(@Nullable Object other) {
            if (!(other instanceof Points that) || numbers.size() != that.numbers.size()) {
                return false;
            }
            return IntStream.range(0, numbers.size())
                    .allMatch(i -> same((Quantity) numbers.get(i), (Quantity) that.numbers.get(i)));
        }

        private static boolean same(Quantity a, Quantity b) {
            return a.value() == b.value()
                    && (a.formula().text().equals(b.formula().text()) || (isNumber(a) && isNumber(b)));
        }

        private static boolean isNumber(Quantity quantity) {
            return NUMBER.matcher(quantity.formula().text()).matches();
        }

        @Override
        public int hashCode() {
            return numbers.size();
        }

        @Override
        public String toString() {
            return numbers.size() + " points";
        }
    }

    private static final Pattern NUMBER = Pattern.compile("[-+]?[0-9.]+([eE][-+]?[0-9]+)?");

    public static Question of(Model model, Analysis analysis) {
        List<Setting> settings = new ArrayList<>();
        gather(KeyPath.ROOT, model, analysis, settings);
        return new Question(analysis, Collections.unmodifiableList(settings));
    }

    /** Whether its analysis reads the table in which a setting lies, even if its model has no such setting. */
    public boolean reads(KeyPath setting) {
        return COMPONENTS.get(Model.class).stream()
                .anyMatch(table -> table.getName().equals(setting.segments().get(0)) && counts(table, analysis));
    }

    private static void gather(KeyPath path, @Nullable Object part, Analysis analysis, List<Setting> into) {
        if (part instanceof Quantity quantity) {
            gather(path, quantity.formula(), analysis, into);
        } else if (part instanceof Formula formula) {
            String text = formula.text().strip();
            into.add(new Setting(path, NUMBER.matcher(text).matches() ? number(text) : text));
        } else if (part instanceof Record record) {
            for (RecordComponent component : COMPONENTS.get(record.getClass())) {
                if (counts(component, analysis)) {
                    gather(path.child(component.getName()), read(component, record), analysis, into);
                }
            }
        } else if (part instanceof Map<?, ?> map) {
            map.forEach((name, entry) -> gather(path.child(name), entry, analysis, into));
        } else if (part instanceof List<?> list && !list.isEmpty() && list.get(0) instanceof Quantity) {
            into.add(new Setting(path, new Points(list)));
        } else if (part instanceof List<?> list) {
            for (int i = 0; i < list.size(); i++) {
                gather(path.child(name(list.get(i), i, analysis)), list.get(i), analysis, into);
            }
        } else if (part != null) {
            into.add(new Setting(path, part));
        }
    }

    private static Object number(String text) {
        try {
            return Double.valueOf(text);
        } catch (NumberFormatException malformed) {
            return text;
        }
    }

    private static Object name(Object entry, int index, Analysis analysis) {
        if (entry instanceof Record record) {
            for (RecordComponent component : COMPONENTS.get(record.getClass())) {
                if (component.getName().equals("name")
                        && counts(component, analysis)
                        && read(component, record) instanceof String name
                        && !name.isEmpty()) {
                    return name;
                }
            }
        }
        return index;
    }

    private static boolean counts(RecordComponent component, Analysis analysis) {
        ReadBy readers = component.getAnnotation(ReadBy.class);
        return readers == null || List.of(readers.value()).contains(analysis);
    }

    private static @Nullable Object read(RecordComponent component, Record record) {
        try {
            return component.getAccessor().invoke(record);
        } catch (ReflectiveOperationException hidden) {
            throw new LinkageError("The records of a model must be public.", hidden);
        }
    }
}
