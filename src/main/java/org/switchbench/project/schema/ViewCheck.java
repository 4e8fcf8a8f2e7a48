package org.switchbench.project.schema;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.expr.Lists;
import org.switchbench.expr.Spelling;
import org.switchbench.model.Fit;
import org.switchbench.model.Formula;
import org.switchbench.model.KeyPath;
import org.switchbench.model.LessonStep;
import org.switchbench.model.ModelException;
import org.switchbench.model.Parameter;
import org.switchbench.model.Problem;
import org.switchbench.model.View;

/** Checks the names in the view, the lessons, the measures and the data of a fit. The figures pass over them, so nothing else would. */
@API(status = INTERNAL)
public final class ViewCheck {
    /** The names that a result's readout makes up. */
    private static final Pattern GENERATED =
            Pattern.compile("((psi|alpha|theta|residual|lambda_[pn]|(normal|friction)_force)_[1-9][0-9]*|step_size)_*");

    private static final KeyPath VIEW = KeyPath.of("view");

    private final SwitchedSystem system;
    private final Findings findings;
    private final List<String> axes;

    private ViewCheck(SwitchedSystem system, Findings findings) {
        this.system = system;
        this.findings = findings;
        this.axes = new ArrayList<>(system.stateNames());
        axes.add("t");
    }

    public static void run(SwitchedSystem system, Findings findings) {
        ViewCheck check = new ViewCheck(system, findings);
        View view = system.model().view();
        check.axis(VIEW.child("x"), view.x());
        check.axis(VIEW.child("y"), view.y());
        view.slice().keySet().forEach(name -> check.axis(VIEW.child("slice").child(name), name));
        for (int i = 0; i < view.starts().size(); i++) {
            KeyPath start = VIEW.child("starts").child(i);
            view.starts().get(i).keySet().forEach(name -> check.axis(start.child(name), name));
        }
        check.plots(VIEW, view.plots());
        List<String> sliders = Objects.requireNonNullElse(view.sliders(), List.of());
        for (int i = 0; i < sliders.size(); i++) {
            check.expect(
                    VIEW.child("sliders").child(i),
                    sliders.get(i),
                    "a parameter",
                    Lists.map(system.model().parameters(), Parameter::name));
        }
        view.style()
                .axes()
                .keySet()
                .forEach(name -> check.quantity(VIEW.child("axes").child(name), name));
        system.model().measures().forEach(measure -> check.measured(measure.of(), findings::add));
        Fit fit = system.model().fit();
        for (Fit.Measurement data : fit == null ? List.<Fit.Measurement>of() : fit.data()) {
            check.measured(data.quantity(), problem -> findings.keyError(problem.key(), problem.message()));
        }
        List<LessonStep> lesson = system.model().lesson();
        for (int i = 0; i < lesson.size(); i++) {
            check.plots(KeyPath.of("lesson", i), lesson.get(i).plots());
        }
    }

    private void measured(Formula of, Consumer<Problem> report) {
        try {
            if (!GENERATED.matcher(of.text().strip()).matches()) {
                system.resolve(of);
            }
        } catch (ModelException mistake) {
            if (!findings.touches(of.key())) {
                mistake.problems().forEach(report);
            }
        }
    }

    private void axis(KeyPath key, String name) {
        if (!name.isEmpty()) {
            expect(key, name, "a state or t", axes);
        }
    }

    private void plots(KeyPath owner, List<List<String>> plots) {
        for (int i = 0; i < plots.size(); i++) {
            for (int j = 0; j < plots.get(i).size(); j++) {
                quantity(owner.child("plots").child(i).child(j), plots.get(i).get(j));
            }
        }
    }

    private void quantity(KeyPath key, String name) {
        Fit fit = system.model().fit();
        boolean measured = fit != null
                && fit.data().stream()
                        .anyMatch(data -> data.quantity().text().strip().equals(name));
        if (!measured && !GENERATED.matcher(name).matches()) {
            expect(key, name, "a known quantity", system.names());
        }
    }

    private void expect(KeyPath key, String name, String kind, Collection<String> known) {
        if (!known.contains(name)) {
            findings.add(Problem.warning(key, "'" + name + "' is not " + kind + Spelling.suggestion(name, known)));
        }
    }
}
