package org.switchbench.figure;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.awt.Color;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.switchbench.model.FigureStyle;
import org.switchbench.result.Mode;

/**
 * A mode as people read it: a region, a side of a surface, a sliding mode, or the state of a contact.
 *
 * @param name empty when there is nothing to say
 * @param region the index that picks its colour, or −1 for a mode that lies in no one region
 * @param given the region's own {@code color} key
 */
public record Phase(String name, int region, String given, Mode.@Nullable Contact contact) {
    static final Phase NONE = new Phase("", -1, "", null);

    /** Its name in the author's words. Those for sliding serve each surface that has none of its own. */
    @API(status = INTERNAL)
    public String words(FigureStyle style) {
        return Styling.or(
                style.line(name).label(),
                name.startsWith("sliding on ")
                        ? Styling.or(style.line("sliding").label(), name)
                        : name);
    }

    public Color color(Theme theme) {
        if (region >= 0) {
            return theme.region(region, given);
        }
        return contact == null ? theme.color("grey", theme.muted()) : theme.contactColor(contact);
    }
}
