package org.switchbench.plane;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.switchbench.dcs.FilippovSystem;
import org.switchbench.model.View.Point;

/**
 * The roomiest place in a region.
 *
 * @param room its distance from the region's edge and the frame, as a share of the frame's width
 */
public record Clearing(Point at, double room) {
    /** Among places with this share of the most room, the one nearest their middle is taken. */
    private static final double NEARLY = 0.9;

    static Map<Integer, Clearing> of(Mesh mesh, FilippovSystem group) {
        Map<Cell, Integer> indices = new HashMap<>();
        int[] regions = new int[mesh.nodes.length];
        for (int k = 0; k < regions.length; k++) {
            regions[k] = k > 0 && mesh.nodes[k] == mesh.nodes[k - 1]
                    ? regions[k - 1]
                    : indices.computeIfAbsent(
                            mesh.nodes[k],
                            cell -> cell.region(group)
                                    .map(FilippovSystem.Part::index)
                                    .orElse(-1));
        }
        double[] room = distances(regions, mesh.columns + 1);
        Map<Integer, Clearing> clearings = new TreeMap<>();
        double[] most =
                new double[indices.values().stream().max(Integer::compare).orElse(0) + 1];
        for (int k = 0; k < room.length; k++) {
            if (regions[k] >= 0) {
                most[regions[k]] = Math.max(most[regions[k]], room[k]);
            }
        }
        Map<Integer, List<Integer>> roomy = new HashMap<>();
        for (int k = 0; k < room.length; k++) {
            if (regions[k] >= 0 && room[k] >= NEARLY * most[regions[k]]) {
                roomy.computeIfAbsent(regions[k], unused -> new ArrayList<>()).add(k);
            }
        }
        roomy.forEach((region, nodes) -> clearings.put(region, best(mesh, room, nodes)));
        return clearings;
    }

    private static Clearing best(Mesh mesh, double[] room, List<Integer> roomy) {
        int width = mesh.columns + 1;

        double column = roomy.stream().mapToInt(k -> k % width).average().orElseThrow();
        double row = roomy.stream().mapToInt(k -> k / width).average().orElseThrow();
        int chosen = roomy.stream()
                .min(Comparator.comparingDouble(k -> Math.hypot(k % width - column, Math.floorDiv(k, width) - row)))
                .orElseThrow();
        return new Clearing(mesh.node(chosen % width, chosen / width), room[chosen] / mesh.columns);
    }

    /** The chamfer distance of each node from the nearest that is in another region or on the rim, in two sweeps. */
    private static double[] distances(int[] regions, int width) {
        double[] room = new double[regions.length];
        for (int k = width; k < room.length - width; k++) {
            room[k] = k % width == 0 || k % width == width - 1 ? 0 : Double.POSITIVE_INFINITY;
        }
        int[] offsets = {1, width, width - 1, width + 1};
        for (int direction = 1; direction >= -1; direction -= 2) {
            for (int k = direction > 0 ? 0 : room.length - 1; k >= 0 && k < room.length; k += direction) {
                for (int n = 0; n < offsets.length && room[k] > 0; n++) {
                    int behind = k - direction * offsets[n];
                    double step = n < 2 ? 1 : Math.sqrt(2);
                    room[k] = Math.min(room[k], regions[behind] == regions[k] ? room[behind] + step : step / 2);
                }
            }
        }
        return room;
    }
}
