package org.switchbench.model;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Replaces the {@link Quantity quantities} of a model. It walks the records, so a new component is not missed. */
@API(status = INTERNAL)
public final class Quantities {
    private record Parts(List<RecordComponent> components, Constructor<?> constructor) {}

    private static final ClassValue<Parts> PARTS = new ClassValue<>() {
        @Override
        protected Parts computeValue(Class<?> type) {
            RecordComponent[] components = type.getRecordComponents();
            Class<?>[] types =
                    Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new);
            try {
                return new Parts(List.of(components), type.getDeclaredConstructor(types));
            } catch (NoSuchMethodException impossible) {
                throw new LinkageError("A record has its canonical constructor.", impossible);
            }
        }
    };

    private Quantities() {}

    public static Model replace(Model model, UnaryOperator<Quantity> change) {
        return (Model) rebuilt(model, change);
    }

    private static Object rebuilt(Object part, UnaryOperator<Quantity> change) {
        if (part instanceof Quantity quantity) {
            return change.apply(quantity);
        } else if (part instanceof List<?> list) {
            return list.stream().map(entry -> rebuilt(entry, change)).toList();
        } else if (part instanceof Map<?, ?> map) {
            Map<Object, Object> copy = new LinkedHashMap<>();
            map.forEach((name, entry) -> copy.put(name, rebuilt(entry, change)));
            return Collections.unmodifiableMap(copy);
        } else if (!(part instanceof Record) || part instanceof Formula) {
            return part;
        }
        Parts parts = PARTS.get(part.getClass());
        try {
            List<@Nullable Object> values = new ArrayList<>();
            for (RecordComponent component : parts.components()) {
                Object value = component.getAccessor().invoke(part);
                values.add(value == null ? null : rebuilt(value, change));
            }
            return parts.constructor().newInstance(values.toArray());
        } catch (ReflectiveOperationException hidden) {
            throw new LinkageError("The records of a model must be public.", hidden);
        }
    }
}
