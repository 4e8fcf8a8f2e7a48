package org.switchbench.simulate.journal;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.switchbench.result.Mode;
import org.switchbench.result.Monitor;
import org.switchbench.result.Progress;
import org.switchbench.result.Trajectory;
import org.switchbench.simulate.Request;
import org.switchbench.simulate.element.FiniteElement;
import org.switchbench.simulate.equations.KernelLayout;
import org.switchbench.simulate.equations.KernelPoint;
import org.switchbench.simulate.equations.Side;
import org.switchbench.simulate.equations.VectorField;
import org.switchbench.simulate.numerics.StageWeights;

/** Collects accepted elements into a {@link Trajectory}, reports progress, and ends a run that outgrows its limits. */
@API(status = INTERNAL)
public final class TrajectoryRecorder {
    /** The trajectory may take this share of the heap; the rest is for whoever shows or exports it. */
    private static final double HEAP_SHARE = 0.75;

    private static final int REPORT_EVERY = 2048;

    /** Boundaries at which step equilibration does not apply although the mode may be the same on both sides. */
    public final BitSet freeBoundaries = new BitSet();

    /** Elements that start with a jump to the limit of infinitely many switches, or that border on a jump of a ψ. */
    public final BitSet irregular = new BitSet();

    public final Notes notes = new Notes();
    public final AppliedControls controls;

    private final KernelLayout layout;
    private final VectorField field;
    private final Request request;
    private final Monitor monitor;
    private final Trajectory.Builder builder;
    private final int width;

    /** The pairs whose z are kept. */
    private final int stored;

    private final double[] nodes;
    private final double[] stageStates;
    private final double[] algebraics;
    private final Map<String, Mode> known = new HashMap<>();
    private final long heap = (long) (HEAP_SHARE * Runtime.getRuntime().maxMemory());
    private Mode mode = new Mode(List.of(), List.of());
    private boolean hasAlgebraics;
    private long bytes;
    private int elements;
    private double cost;

    public TrajectoryRecorder(VectorField field, StageWeights method, Request request, Monitor monitor) {
        this.field = field;
        this.request = request;
        this.monitor = monitor;
        layout = field.layout;
        List<String> names = field.equations.system.stateNames();
        width = names.size();
        controls = new AppliedControls(field.equations.system, request);
        builder = Trajectory.startingAt(names, method.c, request.startTime(), request.state())
                .withUnknowns(layout.unknowns);
        stored = layout.firstUnknown + layout.unknowns;
        stageStates = new double[method.count * width];
        algebraics = new double[method.count * stored];
        nodes = method.c;
    }

    /** Refuses at once a grid that cannot be stored. */
    public void expect(long count) {
        if (count * elementBytes() > heap) {
            throw Halt.failure(
                    request.startTime(),
                    count + " finite elements do not fit in memory; take fewer steps, or give Java more with -Xmx");
        }
    }

    private long elementBytes() {
        return Double.BYTES * (4L + width + stageStates.length + (hasAlgebraics ? algebraics.length : 0));
    }

    public void checkCancelled(double time) {
        if (monitor.cancelled()) {
            throw Halt.cancelled(time);
        }
    }

    /** Sets the mode of the elements that follow. A pair that is on its surface has the side {@link Side#HELD}. */
    public void enter(byte[] sides) {
        hasAlgebraics = false;
        for (int pair = 0; pair < layout.pairs; pair++) {
            hasAlgebraics |= sides[pair] == Side.HELD || (sides[pair] == Side.NEGATIVE && !layout.isSwitch(pair));
        }
        // One instance a mode keeps a long run small.
        mode = known.computeIfAbsent(new String(sides, StandardCharsets.ISO_8859_1), key -> mode(sides));
    }

    private Mode mode(byte[] sides) {
        List<Mode.Side> switches = new ArrayList<>();
        List<Mode.Contact> contacts = new ArrayList<>();
        for (int pair = 0; pair < layout.pairs; pair++) {
            if (layout.isSwitch(pair)) {
                switches.add(
                        sides[pair] == Side.HELD
                                ? Mode.Side.SLIDING
                                : sides[pair] == Side.TIED
                                        ? Mode.Side.TIED
                                        : sides[pair] > 0 ? Mode.Side.POSITIVE : Mode.Side.NEGATIVE);
            } else if (layout.isNormal(pair)) {
                contacts.add(contact(sides[pair], sides[pair + 1]));
            }
        }
        return new Mode(switches, contacts);
    }

    /** Ends the run in a gap or an overlap of the regions. Sliding on one surface needs the fields on both its sides. */
    public void requireDefined(byte[] sides, double time) {
        if (!field.equations.hasDoubtfulRegions) {
            return;
        }
        int[] signs = IntStream.range(0, layout.switches)
                .map(j -> sides[j] == Side.TIED ? 0 : sides[j])
                .toArray();
        int sliding = Arrays.stream(signs).filter(sign -> sign == 0).count() == 1 ? 1 : 0;
        for (int side : new int[] {sliding, -sliding}) {
            field.equations
                    .system
                    .undefinedAt(Arrays.stream(signs)
                            .map(sign -> sign == 0 ? side : sign)
                            .toArray())
                    .ifPresent(cause -> {
                        throw Halt.failure(time, cause);
                    });
        }
    }

    private static Mode.Contact contact(byte normal, byte friction) {
        if (normal != Side.HELD) {
            return normal == Side.POSITIVE ? Mode.Contact.OPEN : Mode.Contact.IMPACT;
        }
        return switch (friction) {
            case Side.HELD -> Mode.Contact.STICK;
            case Side.POSITIVE -> Mode.Contact.SLIP_FORWARD;
            case Side.NEGATIVE -> Mode.Contact.SLIP_BACKWARD;
            default -> Mode.Contact.CLOSED;
        };
    }

    /** Adds the firing of an event, with the z of the point that led to it. */
    public void addEvent(String name, KernelPoint arrival, double[] before, KernelPoint after) {
        reserve(after.time);
        for (int i = 0; i < nodes.length; i++) {
            for (int k = 0; k < width; k++) {
                stageStates[i * width + k] = before[k] + nodes[i] * (after.in[k] - before[k]);
            }
            keepAlgebraics(i, arrival.in);
        }
        Trajectory soFar = builder.build();
        builder.add(soFar.endTime(), soFar.numericalTime(elements), mode, stageStates, after.in, algebraics)
                .asEvent(name);
        elements++;
        freeBoundary();
    }

    private void reserve(double time) {
        bytes += elementBytes();
        if (elements >= request.elementLimit() || bytes > heap) {
            throw Halt.failure(
                    time,
                    elements + " finite elements have not reached the end, and no more "
                            + (bytes > heap ? "fit in memory" : "are allowed"));
        }
    }

    private void keepAlgebraics(int stage, double[] in) {
        System.arraycopy(in, layout.z, algebraics, stage * stored, stored);
        for (int contact = 0; contact < layout.contacts; contact++) {
            int normal = layout.normal(contact);
            algebraics[stage * stored + normal + 1] +=
                    in[layout.slip + contact] * field.friction(contact) * in[layout.z + normal];
        }
    }

    public void add(FiniteElement element) {
        reserve(element.start.time);
        for (int i = 0; i < element.stages.length; i++) {
            double[] in = element.stages[i].in;
            System.arraycopy(in, 0, stageStates, i * width, width);
            if (hasAlgebraics) {
                keepAlgebraics(i, in);
            }
        }
        builder.add(element.end.time, element.end.numericalTime, mode, stageStates, element.end.in, algebraics);
        cost = layout.states > width ? element.end.in[width] : 0;
        if (++elements % REPORT_EVERY == 0) {
            monitor.report(Progress.of("Simulating", (element.end.time - request.startTime()) / field.horizon));
        }
    }

    public void freeBoundary() {
        freeBoundaries.set(elements);
    }

    public int elements() {
        return elements;
    }

    public double cost() {
        return cost;
    }

    public Trajectory trajectory() {
        return builder.build();
    }
}
