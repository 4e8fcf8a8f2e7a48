package org.switchbench.ui.studies;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javafx.scene.control.TextField;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.expr.Expr;
import org.switchbench.model.Formula;
import org.switchbench.model.KeyPath;
import org.switchbench.model.ModelException;
import org.switchbench.project.Project;

/** Reads the fields of a study's plan, and refuses bad text by the field's name. */
final class PlanFields {
    private PlanFields() {}

    /** A number, or a formula of the project's parameters. */
    static double number(TextField field, Project project) {
        try {
            SwitchedSystem system = project.system();
            Expr value = system.valued(system.resolve(new Formula(field.getText(), KeyPath.ROOT)));
            if (value.isConstant()) {
                return value.value();
            }
        } catch (ModelException mistake) {
            throw refusal(field, mistake.problems().get(0).message());
        }
        throw refusal(field, "this must be a number");
    }

    static List<Integer> counts(TextField field) {
        try {
            return Pattern.compile("[,;\\s]+")
                    .splitAsStream(field.getText())
                    .filter(word -> !word.isEmpty())
                    .map(Integer::valueOf)
                    .toList();
        } catch (NumberFormatException mistake) {
            throw refusal(field, "give whole numbers, such as 10, 20, 40");
        }
    }

    static int count(TextField field) {
        try {
            return Integer.parseInt(field.getText().strip());
        } catch (NumberFormatException mistake) {
            throw refusal(field, "give a whole number");
        }
    }

    static String list(List<Integer> counts) {
        return counts.stream().map(String::valueOf).collect(Collectors.joining(", "));
    }

    private static ModelException refusal(TextField field, String reason) {
        field.requestFocus();
        return new ModelException(KeyPath.ROOT, field.getAccessibleText() + ": " + reason);
    }
}
