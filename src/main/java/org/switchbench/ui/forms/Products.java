package org.switchbench.ui.forms;

import java.util.List;
import org.switchbench.expr.Lexer;
import org.switchbench.expr.Parser;

/** Writes out the products that people type as they would on paper. */
final class Products {
    private Products() {}

    /** With * between a number or a closing bracket and the name or bracket that follows it: 0.2x is 0.2*x. */
    static String explicit(String typed) {
        List<Lexer.Token> tokens = Lexer.tokens(typed);
        StringBuilder written = new StringBuilder(typed);
        for (int i = tokens.size() - 2; i > 0; i--) {
            Lexer.Token left = tokens.get(i - 1);
            Lexer.Token right = tokens.get(i);
            if ((left.kind() == Lexer.Kind.NUMBER || left.is(")"))
                    && (right.is("(") || (right.kind() == Lexer.Kind.NAME && !Parser.WORDS.contains(right.text())))) {
                written.replace(/* start= */ left.end(), /* end= */ right.start(), "*");
            }
        }
        return written.toString();
    }
}
