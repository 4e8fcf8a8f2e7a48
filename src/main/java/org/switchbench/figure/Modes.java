package org.switchbench.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.switchbench.dcs.FilippovSystem;
import org.switchbench.dcs.Surface;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Graph;
import org.switchbench.model.Model;
import org.switchbench.model.OptimalControl;
import org.switchbench.model.Region;
import org.switchbench.result.Mode;
import org.switchbench.result.Readout;
import org.switchbench.result.Result;
import org.switchbench.result.Status;
import org.switchbench.result.Trajectory;

/** A result's modes by name, in lanes: one for each contact, each group of regions, and each other surface. */
public final class Modes {
    /** More surfaces than this share one lane, which tells only which of them slide, or beyond this how many. */
    private static final int MOST_SURFACES = 3;

    private final Readout readout;
    private final SwitchedSystem system;
    private final List<Lane> lanes = new ArrayList<>();

    /** Phase i lasts from boundary {@code starts[i]} to {@code starts[i + 1]}. */
    public record Lane(String name, int[] starts, List<Phase> phases) {
        /** The index of the phase that holds an element. */
        public int indexAt(int element) {
            int found = Arrays.binarySearch(starts, element);
            return Math.max(0, Math.min(phases.size() - 1, found >= 0 ? found : -found - 2));
        }

        public Phase at(int element) {
            return phases.get(indexAt(element));
        }
    }

    Modes(Readout readout) {
        this.readout = readout;
        this.system = readout.system();
        for (int c = 0; c < system.contacts().size(); c++) {
            int contact = c;
            add(system.contacts().get(c).name(), mode -> contact(mode.contacts().get(contact)));
        }
        system.groups().forEach(group -> add(group.name(), mode -> region(group, mode)));
        List<Integer> others = IntStream.range(0, system.switches().size())
                .filter(j ->
                        !system.switches().get(j).kink() && !system.surface(j).watchedOnly())
                .filter(j -> system.groups().stream()
                        .noneMatch(group -> group.functions().contains(j)))
                .boxed()
                .toList();
        if (others.size() > MOST_SURFACES) {
            add("", mode -> sliding(others, mode));
        } else {
            others.forEach(j -> add(system.switches().get(j).name(), mode -> side(j, mode)));
        }
    }

    /** The lanes that have anything to say. Contacts come first, in their order. */
    public List<Lane> lanes() {
        return List.copyOf(lanes);
    }

    /** What holds at a physical time, after a jump if there is one. With several contacts, names say which. */
    public List<Phase> at(double time) {
        List<Phase> phases = new ArrayList<>();
        for (Lane lane : lanes) {
            Phase phase = lane.at(readout.result().trajectory().elementAt(time));
            if (phase.contact() != null && system.contacts().size() > 1) {
                phases.add(new Phase(lane.name + ": " + phase.name(), phase.region(), phase.given(), phase.contact()));
            } else if (!phase.name().isEmpty()) {
                phases.add(phase);
            }
        }
        return phases;
    }

    private void add(String name, Function<Mode, Phase> naming) {
        Trajectory trajectory = readout.result().trajectory();
        Map<Mode, Phase> known = new HashMap<>();
        IntStream.Builder starts = IntStream.builder();
        List<Phase> phases = new ArrayList<>();
        for (int element = 0; element < trajectory.elements(); element++) {
            if (element == 0 || trajectory.mode(element) != trajectory.mode(element - 1)) {
                Phase phase = known.computeIfAbsent(trajectory.mode(element), naming);
                if (phases.isEmpty() || !phase.equals(phases.get(phases.size() - 1))) {
                    starts.add(element);
                    phases.add(phase);
                }
            }
        }
        if (phases.stream().anyMatch(phase -> !phase.name().isEmpty())) {
            lanes.add(new Lane(name, starts.add(trajectory.elements()).build().toArray(), phases));
        }
    }

    /** Flight is the first region that time-freezing adds; the other states of a contact slide between regions. */
    private Phase contact(Mode.Contact contact) {
        String name = switch (contact) {
            case OPEN -> system.contacts().size() > 1 ? "open" : "flight";
            case IMPACT -> "impact";
            case CLOSED -> "contact";
            case STICK -> "stick";
            case SLIP_FORWARD, SLIP_BACKWARD -> "slip";
        };
        return new Phase(
                name, contact == Mode.Contact.OPEN ? system.model().regions().size() : -1, "", contact);
    }

    private Phase region(FilippovSystem group, Mode mode) {
        int[] signs = readout.signs(mode);
        List<FilippovSystem.Part> active = group.regions().stream()
                .filter(part -> part.signs().touches(signs) && holdsAtTies(part, mode))
                .toList();
        if (active.size() != 1) {
            boolean slides = group.functions().stream()
                    .anyMatch(j -> j < mode.sides().size() && mode.sides().get(j) == Mode.Side.SLIDING);
            return active.isEmpty() ? Phase.NONE : new Phase(slides ? undecided() : "on a border", -1, "", null);
        }
        int index = active.get(0).index();
        Region region = system.model().regions().get(index);
        return new Phase(active.get(0).name(), index, region.color(), null);
    }

    /** On a surface that the state is tied to, a region's own comparison says whether it holds. */
    private boolean holdsAtTies(FilippovSystem.Part region, Mode mode) {
        Map<Expr, Expr> values = new HashMap<>();
        for (int j = 0; j < mode.sides().size() && j < system.switches().size(); j++) {
            Mode.Side side = mode.sides().get(j);
            values.put(
                    system.alphas().get(j),
                    Expr.constant(side == Mode.Side.POSITIVE ? 1 : side == Mode.Side.NEGATIVE ? 0 : 0.5));
            if (system.surface(j).canTie()) {
                values.put(system.surface(j).tie(), Expr.constant(mode.flag(j, system.surface(j))));
            }
        }
        return !Graph.substitute(region.theta(), values).isZero();
    }

    /** A side borrows the colour of a region that the model does not have. */
    private Phase side(int function, Mode mode) {
        String name = system.switches().get(function).name();
        int spare = system.timeFrozen().regions().size();
        Surface surface = system.surface(function);
        Mode.Side side = mode.sides().get(function);
        // The two sides of a whole number or a table are its even and odd pieces, which tell a reader nothing.
        if (side != Mode.Side.SLIDING && surface.kind() != Surface.Kind.PLAIN && !surface.remembers()) {
            return Phase.NONE;
        }
        return switch (side) {
            case POSITIVE -> new Phase(name + (surface.remembers() ? " = 1" : " > 0"), spare, "", null);
            case NEGATIVE -> new Phase(name + (surface.remembers() ? " = 0" : " < 0"), spare + 1, "", null);
            case TIED -> new Phase(name + " = 0", spare + 2, "", null);
            case SLIDING -> sliding(List.of(function), mode);
        };
    }

    private Phase sliding(List<Integer> functions, Mode mode) {
        List<String> names = functions.stream()
                .filter(j -> mode.sides().get(j) == Mode.Side.SLIDING)
                .map(j -> system.switches().get(j).name())
                .toList();
        String where = names.size() > MOST_SURFACES ? names.size() + " surfaces" : String.join(", ", names);
        return names.isEmpty() ? Phase.NONE : new Phase(undecided() + " on " + where, -1, "", null);
    }

    /** In time-stepping or an unfinished optimisation, an α between 0 and 1 need not mean that the state slides. */
    private String undecided() {
        Result result = readout.result();
        Model model = system.model();
        OptimalControl problem = model.optimalControl();
        boolean exact = (result.control() == null || problem == null)
                ? model.simulation().discretization().fesd()
                : problem.discretization().fesd()
                        && (result.status() == Status.SOLVED
                                || result.status() == Status.UNVERIFIED
                                || result.control().playback() != null);
        return exact ? "sliding" : "mixed";
    }
}
