package org.switchbench.nlp;

/** Solves one program, any number of times. Not for use by two threads at once. */
public final class InteriorPoint {
    private final Nlp nlp;

    public InteriorPoint(Nlp nlp) {
        this.nlp = nlp;
    }

    /** Solves from a guess of the variables. */
    @SuppressWarnings("DoNotCallSuggester")
    public NlpSolution solve(double[] guess, NlpOptions options, Iteration.Listener listener) {
        throw new UnsupportedOperationException("cannot solve for " + nlp.variableCount() + " variables yet");
    }

    /** Solves from the variables and multipliers of an earlier solution. */
    public NlpSolution solve(NlpSolution start, NlpOptions options, Iteration.Listener listener) {
        return solve(start.x(), options, listener);
    }
}
