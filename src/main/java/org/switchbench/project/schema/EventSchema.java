package org.switchbench.project.schema;

import static org.switchbench.project.Field.Type.BOOLEAN;
import static org.switchbench.project.Field.Type.CONDITION;
import static org.switchbench.project.Field.Type.FORMULA;
import static org.switchbench.project.Field.Type.LIST;
import static org.switchbench.project.Field.Type.MAP;
import static org.switchbench.project.Field.Type.NUMBER;
import static org.switchbench.project.Field.Type.TABLE;
import static org.switchbench.project.Field.Type.TEXT;

import java.util.List;
import java.util.stream.Stream;
import org.switchbench.expr.Lists;
import org.switchbench.model.Event;
import org.switchbench.project.Field;

/** The {@code [[events]]} tables, and their reading. */
final class EventSchema {
    static final Field EVENTS = Field.of(
            LIST,
            "events",
            "Events",
            "Instants at which states jump, or the run ends.",
            Field.of(
                    TABLE,
                    "",
                    "Event",
                    "It has one of When, Every and At.",
                    Field.of(TEXT, "name", "Name", "Shown with each firing."),
                    Field.of(CONDITION, "when", "When", "It fires as this turns true, such as v >= 30."),
                    Field.of(NUMBER, "every", "Every", "The period of a clock.").positive(),
                    Field.of(NUMBER, "first", "First", "The clock's first time.")
                            .orElse(0),
                    Field.of(LIST, NUMBER, "at", "At", "A list of times."),
                    Field.of(MAP, FORMULA, "set", "Set", "New values of states, from the values just before."),
                    Field.of(BOOLEAN, "stop", "Stop", "Ends the run here.").orElse(false)));

    private EventSchema() {}

    static List<Event> read(Value list) {
        List<Value> entries = list.list(entry -> entry);
        return Lists.tabulate(entries.size(), i -> read(entries.get(i), "event " + (i + 1)));
    }

    private static Event read(Value entry, String unnamed) {
        List<Value> triggers = Stream.of("when", "every", "at")
                .map(entry::get)
                .filter(Value::present)
                .toList();
        if (triggers.size() > 1) {
            triggers.get(1).error("an event has only one of 'when', 'every' and 'at'");
        } else if (triggers.isEmpty() && !entry.findings().touches(entry.key())) {
            entry.error("an event needs 'when' with a condition, 'every' with a period, or 'at' with a list of times");
        }
        if (entry.get("first").present() && !entry.get("every").present()) {
            entry.get("first").error("'first' is the first time of a clock, so it needs 'every'");
        }
        String name = entry.get("name").text();
        return new Event(
                name.isBlank() ? unnamed : name,
                entry.get("when").optional(Value::formula),
                entry.get("every").optional(Value::quantity),
                entry.get("first").quantity(),
                entry.get("at").list(Value::quantity),
                entry.get("set").map(Value::formula),
                entry.get("stop").flag());
    }
}
