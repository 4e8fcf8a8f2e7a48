package org.switchbench.figure.plot;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.switchbench.dcs.Surface;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.expr.Expr;
import org.switchbench.figure.Run;
import org.switchbench.model.Analysis;
import org.switchbench.model.Control;
import org.switchbench.model.Fit;
import org.switchbench.model.Mechanics;
import org.switchbench.model.Model;
import org.switchbench.model.OptimalControl;
import org.switchbench.model.Signal;
import org.switchbench.model.State;
import org.switchbench.model.Unknown;
import org.switchbench.result.Series;
import org.switchbench.result.Trajectory;

/** Chooses which quantities share a plot when the user has not. */
public final class Stacks {
    /** States share a plot while each is at least this share of the largest, so that none becomes a flat line. */
    private static final double LEAST_SHARE = 0.1;

    private static final int MOST_CURVES = 6;
    private static final int MOST_STATE_PLOTS = 5;
    private static final int SAMPLES = 500;

    private Stacks() {}

    private record Member(String name, String sort, double size) {}

    /**
     * The project's {@code view.plots}. Failing those: each measured quantity above its residuals. Without a fit: states together if they agree in unit and size, each with its
     * reference signal; then the controls and the algebraic unknowns; and α if that makes no more than two plots.
     */
    public static List<List<String>> defaults(Run run) {
        Model model = run.system().model();
        if (!model.view().plots().isEmpty()) {
            return model.view().plots();
        }
        List<List<String>> stacks = new ArrayList<>();
        Fit fit = model.fit();
        if (fit != null && run.analysis() != Analysis.OPTIMUM && run.analysis() != Analysis.PLAYBACK) {
            for (int i = 0; i < fit.data().size(); i++) {
                stacks.add(List.of(fit.data().get(i).quantity().text().strip()));
                stacks.add(List.of(run.readout().residualName(i)));
            }
            return List.copyOf(stacks);
        }
        for (List<Member> group : groups(run)) {
            List<String> names =
                    new ArrayList<>(group.stream().map(Member::name).toList());
            if (run.result().control() != null) {
                group.forEach(member -> reference(model, member.name).ifPresent(names::add));
            }
            stacks.add(names.stream().distinct().toList());
        }
        stacks.addAll(model.controls().stream()
                .limit(MOST_CURVES)
                .collect(Collectors.groupingBy(
                        Control::unit, LinkedHashMap::new, Collectors.mapping(Control::name, Collectors.toList())))
                .values());
        if (!model.unknowns().isEmpty()) {
            stacks.add(model.unknowns().stream()
                    .limit(MOST_CURVES)
                    .map(Unknown::name)
                    .toList());
        }
        SwitchedSystem system = run.readout().system();
        // The α of a guard, a whole number or a table is no mode of the model.
        List<Expr> idle = IntStream.range(0, system.switches().size())
                .filter(j -> system.surface(j).watchedOnly()
                        || (system.surface(j).kind() != Surface.Kind.PLAIN
                                && !system.surface(j).remembers()))
                .mapToObj(system.alphas()::get)
                .toList();
        List<String> alphas = run.readout().series().stream()
                .filter(series -> series.kind() == Series.Kind.ALPHA && !idle.contains(series.expression()))
                .map(Series::name)
                .toList();
        if (stacks.size() == 1 && !alphas.isEmpty() && alphas.size() <= 3 && !model.hasContacts()) {
            stacks.add(alphas);
        }
        return List.copyOf(stacks);
    }

    private static List<List<Member>> groups(Run run) {
        Model model = run.system().model();
        Mechanics mechanics = model.mechanics();
        List<List<Member>> groups = new ArrayList<>();
        for (int i = 0; i < model.states().size(); i++) {
            State state = model.states().get(i);
            boolean velocity = mechanics != null && mechanics.coordinates().containsValue(state.name());
            Member member = new Member(
                    state.name(), velocity + state.unit(), size(run.result().trajectory(), i));
            Optional<List<Member>> home = groups.stream()
                    .filter(group ->
                            group.size() < MOST_CURVES && group.stream().allMatch(other -> fit(member, other)))
                    .findFirst();
            if (home.isPresent()) {
                home.get().add(member);
            } else if (groups.size() < MOST_STATE_PLOTS) {
                groups.add(new ArrayList<>(List.of(member)));
            }
        }
        return groups;
    }

    private static boolean fit(Member a, Member b) {
        double smaller = Math.min(a.size, b.size);
        return a.sort.equals(b.sort) && (smaller == 0 || smaller >= LEAST_SHARE * Math.max(a.size, b.size));
    }

    private static double size(Trajectory trajectory, int state) {
        double size = 0;
        for (int boundary = trajectory.elements(); boundary >= 0; boundary -= 1 + trajectory.elements() / SAMPLES) {
            size = Math.max(size, Math.abs(trajectory.state(boundary, state)));
        }
        return size;
    }

    /** The signal that the running cost subtracts from a quantity, or the other way round. */
    static Optional<String> reference(Model model, String name) {
        OptimalControl problem = model.optimalControl();
        String cost = problem == null
                ? ""
                : problem.runningCost().text().replaceAll("\\s", "").replace('−', '-');
        return model.signals().stream()
                .map(Signal::name)
                .filter(signal -> holds(cost, name + "-" + signal) || holds(cost, signal + "-" + name))
                .findFirst();
    }

    private static boolean holds(String formula, String difference) {
        return Pattern.compile("(?<![\\p{L}\\p{N}_])" + Pattern.quote(difference) + "(?![\\p{L}\\p{N}_])")
                .matcher(formula)
                .find();
    }
}
