package org.switchbench.plane.edit;

import java.util.Arrays;
import java.util.List;
import org.ojalgo.matrix.decomposition.QR;
import org.ojalgo.matrix.store.MatrixStore;
import org.ojalgo.matrix.store.R064Store;
import org.switchbench.model.View.Point;

/**
 * A polynomial v = Σ c_k (u − origin)^k through or near some points.
 *
 * @param reach the largest distance of a point from the origin
 */
record Polyfit(double origin, double reach, double[] coefficients) {
    static {
        // Otherwise ojAlgo prints a notice on standard output, where only results belong.
        System.setProperty("shut.up.ojAlgo", "true");
    }

    /** By least squares, about the roundest origin among the points. */
    static Polyfit fit(List<Point> points, int degree) {
        double low = points.stream().mapToDouble(Point::x).min().orElseThrow();
        double high = points.stream().mapToDouble(Point::x).max().orElseThrow();
        double origin = Snap.round((low + high) / 2, 0.6 * (high - low));
        double reach = Math.max(high - origin, origin - low);
        R064Store powers = R064Store.FACTORY.make(points.size(), degree + 1);
        R064Store values = R064Store.FACTORY.make(points.size(), 1);
        for (int i = 0; i < points.size(); i++) {
            for (int k = 0; k <= degree; k++) {
                powers.set(i, k, Math.pow((points.get(i).x() - origin) / reach, k));
            }
            values.set(i, 0, points.get(i).y());
        }
        QR<Double> decomposition = QR.R064.make(powers);
        decomposition.decompose(powers);
        MatrixStore<Double> solution = decomposition.getSolution(values);
        double[] coefficients = new double[degree + 1];
        Arrays.setAll(coefficients, k -> solution.doubleValue(k) / Math.pow(reach, k));
        return new Polyfit(origin, reach, coefficients);
    }

    /** With round coefficients, each of which moves the graph by no more than the tolerance within its reach. */
    Polyfit rounded(double tolerance) {
        double[] rounded = new double[coefficients.length];
        Arrays.setAll(rounded, k -> Snap.round(coefficients[k], tolerance / Math.pow(reach, k)));
        return new Polyfit(origin, reach, rounded);
    }

    double at(double u) {
        double value = 0;
        for (int k = coefficients.length - 1; k >= 0; k--) {
            value = value * (u - origin) + coefficients[k];
        }
        return value;
    }
}
