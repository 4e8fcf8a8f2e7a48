package org.switchbench.simulate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.IntStream;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.result.Jump;
import org.switchbench.result.Mode;
import org.switchbench.result.Switch;
import org.switchbench.result.Trajectory;

/** Reads the switches off a trajectory: each firing of an event, and every change between the modes of two elements in which time passes. */
public final class Switches {
    private final SwitchedSystem system;
    private final Trajectory trajectory;
    private final boolean smeared;
    private final List<Switch> found = new ArrayList<>();

    private Switches(SwitchedSystem system, Trajectory trajectory, boolean smeared) {
        this.system = system;
        this.trajectory = trajectory;
        this.smeared = smeared;
    }

    /**
     * The switches in order, without those at the start.
     *
     * @param smeared for time-stepping, where one mixed element between the two sides is a crossing inside it
     */
    public static List<Switch> of(SwitchedSystem system, Trajectory trajectory, boolean smeared) {
        return new Switches(system, trajectory, smeared).read();
    }

    private List<Switch> read() {
        int last = -1;
        int elements = trajectory.elements();
        Mode running = null;
        for (int element = 0; element < elements; element++) {
            Mode mode = trajectory.mode(element);
            Jump jump = trajectory.jump(element);
            if (jump != null) {
                running = null;
                if (jump.cause() == Jump.Cause.EVENT && trajectory.time(element) > trajectory.time(0)) {
                    found.add(new Switch(trajectory.time(element), jump.name(), Switch.Kind.EVENT));
                }
            } else if (mode == running) {
                last = element;
            } else {
                running = mode;
                for (int j = 0; last >= 0 && j < mode.sides().size(); j++) {
                    readSwitch(j, last, element);
                }
                for (int c = 0; last >= 0 && c < mode.contacts().size(); c++) {
                    readContact(c, last, element);
                }
                last = element;
            }
        }
        if (smeared) {
            found.sort(Comparator.comparingDouble(Switch::time));
        }
        return List.copyOf(found);
    }

    private Mode.Side side(int element, int function) {
        return trajectory.mode(element).sides().get(function);
    }

    private void readSwitch(int function, int before, int after) {
        Mode.Side from = side(before, function);
        Mode.Side to = side(after, function);
        if (from == to
                || isCrossedInside(before, function)
                || system.surface(function).watchedOnly()) {
            return;
        }
        double time = trajectory.time(after);
        Switch.Kind kind = Switch.Kind.CROSSING;
        if (isCrossedInside(after, function)) {
            // The share of the element that the mean of α puts on the old side.
            double mean = 0;
            for (int stage = 0; stage < trajectory.stages(); stage++) {
                mean += trajectory.stageAlpha(after, stage, function) / trajectory.stages();
            }
            time += (from == Mode.Side.POSITIVE ? mean : 1 - mean) * (trajectory.time(after + 1) - time);
        } else if (to == Mode.Side.SLIDING || from == Mode.Side.SLIDING) {
            kind = to == Mode.Side.SLIDING ? Switch.Kind.ENTER_SLIDING : Switch.Kind.LEAVE_SLIDING;
        }
        found.add(new Switch(time, system.switches().get(function).name(), kind));
    }

    private boolean isCrossedInside(int element, int function) {
        return smeared
                && element > 0
                && element + 1 < trajectory.elements()
                && side(element, function) == Mode.Side.SLIDING
                && EnumSet.of(side(element - 1, function), side(element, function), side(element + 1, function))
                                .size()
                        == 3;
    }

    private void readContact(int contact, int before, int after) {
        Mode.Contact from = trajectory.mode(before).contacts().get(contact);
        Mode.Contact to = trajectory.mode(after).contacts().get(contact);
        String name = system.contacts().get(contact).name();
        double time = trajectory.time(after);
        boolean struck = IntStream.range(before, after)
                .anyMatch(element -> trajectory.mode(element).contacts().get(contact) == Mode.Contact.IMPACT);
        if (struck || (from == Mode.Contact.OPEN && to != from)) {
            found.add(new Switch(time, name, Switch.Kind.IMPACT));
        }
        if (from != Mode.Contact.OPEN && to != from) {
            found.add(new Switch(
                    time,
                    name,
                    switch (to) {
                        case OPEN -> Switch.Kind.LIFT_OFF;
                        case STICK -> Switch.Kind.STICK;
                        default -> Switch.Kind.SLIP;
                    }));
        }
    }
}
