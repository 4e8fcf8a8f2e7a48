package org.switchbench.figure;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.awt.BasicStroke;
import java.awt.Color;
import org.apiguardian.api.API;
import org.switchbench.dcs.EventRule;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.expr.Lists;
import org.switchbench.result.Switch;

/**
 * What switches that look alike have in common: their kind, or for the firings of an event, the event.
 *
 * @param name as in a legend
 * @param event the event's place in the project, or −1
 */
@API(status = INTERNAL)
public record SwitchStyle(Switch.Kind kind, String name, int event) {
    public static SwitchStyle of(Switch change, SwitchedSystem system) {
        if (change.kind() != Switch.Kind.EVENT) {
            return new SwitchStyle(change.kind(), Text.name(change.kind()), -1);
        }
        return ofEvent(change.name(), system);
    }

    public static SwitchStyle ofEvent(String name, SwitchedSystem system) {
        return new SwitchStyle(
                Switch.Kind.EVENT,
                name,
                Math.max(0, Lists.map(system.events(), EventRule::name).indexOf(name)));
    }

    /** An event goes by its name alone. */
    public static String words(Switch change) {
        return change.kind() == Switch.Kind.EVENT ? change.name() : change.name() + ": " + Text.name(change.kind());
    }

    public Color color(Theme theme) {
        return event < 0 ? theme.switchColor(kind) : theme.eventColor(event);
    }

    public BasicStroke stroke(Theme theme) {
        return event < 0 ? theme.switchStroke(kind) : theme.eventStroke(event);
    }
}
