package org.switchbench.project.schema;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.switchbench.expr.Spelling;
import org.switchbench.model.FreeValue;
import org.switchbench.project.Field;

/** A list of {@code unknowns}, and its reading. */
final class UnknownsSchema {
    static final Field UNKNOWNS = Field.of(
            Field.Type.LIST,
            Field.Type.NAME,
            "unknowns",
            "Unknowns",
            "Parameters, and states whose initial value is free. Their values are the guess; min and max bound them.");

    private UnknownsSchema() {}

    /** Reads a list of the document whose top level is {@code root}. */
    static List<FreeValue> read(Value list, Value root) {
        Map<String, Value> entries = new LinkedHashMap<>(root.get("parameters").map(entry -> entry));
        entries.putAll(root.get("states").map(entry -> entry));
        Map<String, FreeValue> read = new LinkedHashMap<>();
        for (Value item : list.list(item -> item)) {
            String name = item.text();
            Value entry = entries.get(name);
            if (item.findings().touches(item.key())) {
                continue;
            }
            if (entry == null) {
                item.error(
                        "'" + name + "' is not a parameter or a state" + Spelling.suggestion(name, entries.keySet()));
            } else if (read.containsKey(name)) {
                item.error("'" + name + "' is listed twice");
            } else {
                double min = entry.get("min").bound(Double.NEGATIVE_INFINITY);
                read.put(name, new FreeValue(name, min, entry.get("max").bound(Double.POSITIVE_INFINITY), item.key()));
            }
        }
        return List.copyOf(read.values());
    }
}
