package org.switchbench.nlp.sparse;

import org.switchbench.linear.Vectors;

/**
 * Eliminates the complete unknowns of a front by 1×1 and 2×2 pivots that pass the threshold tests of Duff and Reid. It
 * takes them two by two as they come while that is safe, and searches when it is not. Those that pass no test are left
 * for the parent front.
 */
final class Elimination {
    /** A column of an equilibrated matrix with nothing above this is rounding noise: some fifty units of it. */
    private static final double NEGLIGIBLE = 1e-14;

    /** A diagonal this large against the best partner's entry is taken without a look at the 2×2 pivot. */
    private static final double DOMINANT = 0.1;

    /** The least threshold for a pivot that is taken without a search for a better one. */
    private static final double UNSEARCHED = 1e-5;

    /** A 2×2 pivot is inverted by its determinant, which may lose this much to cancellation and no more. */
    private static final double CANCELLATION = 1e-2;

    /** Among more candidates than this, a search goes on after the last one's, so delayed pivots are not all tried anew. */
    private static final int CROWD = 128;

    private final LdlFactors factors;
    private FrontalMatrix front = new FrontalMatrix();
    private double threshold;
    /** Where the last pivot's part of L is. */
    private int offset;

    private int partner;

    /** Where the last search of this front ended. */
    private int searched;

    Elimination(LdlFactors factors) {
        this.factors = factors;
    }

    void run(FrontalMatrix next, double pivotThreshold) {
        front = next;
        threshold = pivotThreshold;
        searched = 0;
        while (next.done < next.complete) {
            int u = next.done;
            if (!takeNext() && !search()) {
                return;
            }
            int v = next.done - 1;
            int earlier = offset;
            // A second pivot shares the pass over the rest of the front.
            int last = Math.min(v + 2, next.complete - 1);
            if (last > v) {
                next.updateNext(v + 1, last, u, v, factors.values, earlier);
            }
            if (last > v && takeNext()) {
                next.updateTwice(u, v, factors.values, earlier, offset);
            } else {
                next.update(last + 1, u, v, factors.values, earlier);
            }
        }
    }

    /** Pivots on the next two unknowns, or on the only one left, if that is safe. */
    private boolean takeNext() {
        double[] a = front.a;
        int n = front.size;
        int first = front.done;
        int last = Math.min(first + 1, front.complete - 1);
        // Sums of sizes bound the largest entries, and unlike a maximum they need no branch.
        double left = 0;
        double right = 0;
        for (int i = last + 1; i < n; i++) {
            left += Math.abs(a[first * n + i]);
            right += Math.abs(a[last * n + i]);
        }
        double strict = Math.max(threshold, UNSEARCHED);
        if (first == last) {
            return Math.abs(a[first * n + first]) > Math.max(strict * left, NEGLIGIBLE) && takeSingle();
        }
        return isStablePair(first, last, left, right, strict) && takePair();
    }

    /** Takes the first complete unknown that gives a stable pivot, alone or with its largest partner. */
    private boolean search() {
        int done = front.done;
        int count = front.complete - done;
        int skipped = count > CROWD ? Math.max(0, searched - done) : 0;
        for (int k = 0; k < count; k++) {
            int j = done + (skipped + k) % count;
            searched = j + 1;
            double diagonal = Math.abs(front.get(j, j));
            double outer = largestInBorder(j);
            double inner = largestComplete(j, j);
            int r = partner;
            if (diagonal <= NEGLIGIBLE && inner <= NEGLIGIBLE && outer <= NEGLIGIBLE) {
                front.swap(done, j);
                factors.countEigenvalues(0, 1);
                return take(1, 0, 0, 0);
            }
            boolean stable = diagonal >= threshold * Math.max(inner, outer);
            if (!(stable && diagonal >= DOMINANT * inner)
                    && inner > 0
                    && isStablePair(
                            j,
                            r,
                            Math.max(outer, largestComplete(j, r)),
                            Math.max(largestInBorder(r), largestComplete(r, j)),
                            threshold)) {
                front.swap(done, Math.min(j, r));
                front.swap(done + 1, Math.max(j, r));
                return takePair();
            }
            if (stable) {
                front.swap(done, j);
                return takeSingle();
            }
        }
        return false;
    }

    /** The largest entry off the diagonal of column j among the complete rows but one. Its row becomes the partner. */
    private double largestComplete(int j, int except) {
        double largest = 0;
        for (int i = front.done; i < front.complete; i++) {
            double entry = Math.abs(front.get(i, j));
            if (entry > largest && i != j && i != except) {
                largest = entry;
                partner = i;
            }
        }
        return largest;
    }

    private double largestInBorder(int j) {
        return Vectors.largest(front.a, j * front.size + front.complete, (j + 1) * front.size);
    }

    /** |P⁻¹| (γⱼ, γᵣ)ᵀ ≤ 1/u, where γ is the largest entry of a column outside the pivot P. */
    private boolean isStablePair(int j, int r, double gammaJ, double gammaR, double u) {
        double off = Math.abs(front.get(j, r));
        double first = Math.abs(front.get(j, j));
        double second = Math.abs(front.get(r, r));
        double determinant = Math.abs(front.get(j, j) * front.get(r, r) - off * off);
        return determinant >= CANCELLATION * off * off
                && determinant > NEGLIGIBLE * (first + off + second)
                && u * (second * gammaJ + off * gammaR) <= determinant
                && u * (off * gammaJ + first * gammaR) <= determinant;
    }

    private boolean takeSingle() {
        double pivot = front.get(front.done, front.done);
        factors.countEigenvalues(pivot < 0 ? 1 : 0, 0);
        return take(1, 1 / pivot, 0, 0);
    }

    private boolean takePair() {
        int k = front.done;
        double first = front.get(k, k);
        double off = front.get(k, k + 1);
        double second = front.get(k + 1, k + 1);
        double inverse = 1 / (first * second - off * off);
        factors.countEigenvalues(inverse < 0 ? 1 : first < 0 ? 2 : 0, 0);
        return take(2, second * inverse, -off * inverse, first * inverse);
    }

    private boolean take(int width, double p, double q, double r) {
        offset = factors.append(front, front.done, front.done + width - 1, p, q, r);
        front.done += width;
        return true;
    }
}
