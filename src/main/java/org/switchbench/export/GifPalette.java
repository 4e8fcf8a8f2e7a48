package org.switchbench.export;

import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * One palette for a whole film, so that nothing flickers. Each entry in turn is the colour that the entries so far
 * serve worst, weighted by its use: flat fills stay exact, and the rest go to the blends along edges.
 */
final class GifPalette {
    /** The last index, which leaves a pixel as the frame before had it. */
    static final byte UNCHANGED = (byte) 255;

    private static final int COLORS = 255;
    private static final int SAMPLED_FRAMES = 9;
    private static final int RGB = 0xffffff;

    private final int[] colors = new int[COLORS + 1];
    private final Map<Integer, Byte> nearest = new HashMap<>();

    GifPalette(Film film) {
        Map<Integer, Integer> uses = new HashMap<>();
        for (int sample = 0; sample < SAMPLED_FRAMES; sample++) {
            int[] pixels = film.pixels(sample * (film.frames() - 1) / (SAMPLED_FRAMES - 1));
            int start = 0;
            for (int i = 1; i <= pixels.length; i++) {
                if (i == pixels.length || pixels[i] != pixels[start]) {
                    uses.merge(pixels[start] & RGB, i - start, Integer::sum);
                    start = i;
                }
            }
        }
        int[] seen = uses.keySet().stream().mapToInt(Integer::intValue).sorted().toArray();
        double[] weight = Arrays.stream(seen)
                .mapToDouble(color -> uses.getOrDefault(color, 0))
                .toArray();
        double[] error = new double[seen.length];
        Arrays.fill(error, distance(0, RGB));
        for (int entry = 0; entry < COLORS; entry++) {
            int worst = 0;
            for (int i = 0; i < seen.length; i++) {
                worst = weight[i] * error[i] > weight[worst] * error[worst] ? i : worst;
            }
            colors[entry] = seen[worst];
            for (int i = 0; i < seen.length; i++) {
                error[i] = Math.min(error[i], distance(seen[i], seen[worst]));
            }
        }
    }

    IndexColorModel model() {
        return new IndexColorModel(8, colors.length, colors, 0, false, COLORS, DataBuffer.TYPE_BYTE);
    }

    byte index(int color) {
        return nearest.computeIfAbsent(color & RGB, wanted -> {
            int best = 0;
            for (int entry = 1; entry < COLORS; entry++) {
                best = distance(wanted, colors[entry]) < distance(wanted, colors[best]) ? entry : best;
            }
            return (byte) best;
        });
    }

    private static int distance(int a, int b) {
        int red = (a >> 16) - (b >> 16);
        int green = ((a >> 8) & 255) - ((b >> 8) & 255);
        int blue = (a & 255) - (b & 255);
        return red * red + green * green + blue * blue;
    }
}
