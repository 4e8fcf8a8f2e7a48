package org.switchbench.ui.structure;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.switchbench.dcs.FilippovSystem;
import org.switchbench.dcs.Section;
import org.switchbench.dcs.SignMatrix;
import org.switchbench.dcs.Sizes;
import org.switchbench.dcs.Structure;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.dcs.SwitchingFunction;
import org.switchbench.expr.Lists;
import org.switchbench.model.Event;
import org.switchbench.model.KeyPath;
import org.switchbench.model.Model;
import org.switchbench.model.ModelException;
import org.switchbench.model.Quantity;
import org.switchbench.project.Project;
import org.switchbench.project.ProjectException;
import org.switchbench.project.TomlEditor;

/**
 * The structure of the document at one moment, worked out in the background.
 *
 * @param system as the model states it, which is what edits refer to; the structure's own is time-frozen
 * @param fault why there are no equations, or empty
 */
record Snapshot(
        SwitchedSystem system,
        Structure structure,
        int lifting,
        boolean compact,
        List<SignMatrix> matrices,
        List<Section> sections,
        List<Sizes> sizes,
        String fault) {

    /** {@code compact} is the user's choice, or null before they make one. {@code last} may lend its equations. */
    static Snapshot of(SwitchedSystem system, @Nullable Boolean compact, @Nullable Snapshot last) {
        Model model = system.model();
        int lifting = Math.max(
                model.simulation().discretization().lifting(),
                model.optimalControl() == null
                        ? 0
                        : model.optimalControl().discretization().lifting());
        Structure structure = Structure.of(system, lifting);
        boolean brief =
                compact != null ? compact : structure.system().switches().size() > SignMatrix.MOST_FOR_FULL;
        List<SignMatrix> matrices = SignMatrix.of(structure.system(), brief);
        if (last != null && last.lifting == lifting && equations(last.system).equals(equations(system))) {
            return new Snapshot(system, structure, lifting, brief, matrices, last.sections, last.sizes, last.fault);
        }
        try {
            return new Snapshot(
                    system,
                    structure,
                    lifting,
                    brief,
                    matrices,
                    structure.sections(),
                    List.of(structure.heavisideSizes(), structure.stewartSizes()),
                    "");
        } catch (ModelException tooLarge) {
            return new Snapshot(
                    system,
                    structure,
                    lifting,
                    brief,
                    matrices,
                    List.of(),
                    List.of(),
                    tooLarge.problems().get(0).message());
        }
    }

    /** All that the written equations depend on. A slider or a dragged initial point changes none of it. */
    private static List<?> equations(SwitchedSystem system) {
        SwitchedSystem frozen = system.timeFrozen();
        return Arrays.asList(
                frozen.switches(),
                frozen.commonRates(),
                frozen.groups(),
                system.mechanics(),
                system.parameters(),
                system.model().definitions(),
                system.events(),
                system.equations(),
                system.model().optimalControl(),
                system.model().fit(),
                Optional.ofNullable(system.model().orbit().period()).map(Quantity::formula),
                system.model().controls(),
                Lists.map(system.model().states(), state -> List.of(state.min(), state.max())),
                Lists.map(system.model().events(), Event::when));
    }

    /** The structure of a text whose only errors are overlaps and gaps, or null if it has others. */
    static @Nullable Snapshot ofDraft(String text, @Nullable Path folder, @Nullable Boolean compact) {
        try {
            return of(SwitchedSystem.draft(Project.readModel(text, folder)), compact, null);
        } catch (ProjectException | ModelException otherMistakes) {
            return null;
        }
    }

    /** All that the sign matrices show. While it stays the same, as under a slider, their nodes can stay too. */
    List<?> matrixLook() {
        return List.of(
                compact,
                structure.system().switches().stream()
                        .map(SwitchingFunction::name)
                        .toList(),
                matrices.stream()
                        .map(matrix -> List.of(
                                matrix.group(),
                                matrix.columns(),
                                matrix.regions().stream()
                                        .map(region -> region.name() + region.color())
                                        .toList(),
                                matrix.rows().stream()
                                        .map(row -> List.of(
                                                Arrays.toString(row.signs()),
                                                row.occupancy(),
                                                row.regions().stream()
                                                        .map(FilippovSystem.Part::index)
                                                        .toList()))
                                        .toList()))
                        .toList());
    }

    /** Writes the lifting depth for both solvers. */
    static String withLifting(String text, int depth) {
        String changed = text;
        for (String table : List.of("simulation", "optimal_control")) {
            KeyPath key = KeyPath.of(table, "lifting");
            if (TomlEditor.has(text, key)
                    || (depth > 0 && (table.equals("simulation") || TomlEditor.has(text, KeyPath.of(table))))) {
                changed = TomlEditor.set(changed, key, depth);
            }
        }
        return changed;
    }
}
