package org.switchbench.expr;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/**
 * One comparison of a condition, as it was written.
 *
 * @param excess the side that the sign calls greater, less the other
 */
@API(status = INTERNAL)
public record Comparison(String left, String sign, String right, Expr excess) {
    public boolean strict() {
        return sign.length() == 1;
    }

    public String text() {
        return left + " " + sign + " " + right;
    }

    /** The text that holds exactly where this one does not. */
    public String denial() {
        return left + (sign.startsWith(">") ? " <" : " >") + (strict() ? "= " : " ") + right;
    }
}
