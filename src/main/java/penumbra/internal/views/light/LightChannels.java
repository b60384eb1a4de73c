package penumbra.internal.views.light;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import penumbra.internal.analysis.Culprits;
import penumbra.internal.analysis.LightField;
import penumbra.internal.analysis.Shares;
import penumbra.internal.figure.Paint;
import penumbra.internal.scene.Blocker;
import penumbra.internal.scene.SightPart;
import penumbra.internal.scene.Vec;
import penumbra.internal.views.page.Theme;

/**
 * Which blockers the light tells apart, and in what colours.
 *
 * @param numbers the channel of each blocker that is not among {@link LightField#OTHERS}
 */
public record LightChannels(Map<Blocker, Integer> numbers, List<Paint> paints) {
    /** More colours than this cannot be told apart, and each costs a grid. */
    private static final int MOST = 16;

    /** A shadow is a little paler than its obstacle, so that lines and labels show on it. */
    private static final double PALE = 0.12;

    /** Pairs out of range lie on the same lines as all others. So their colour only pales those, and changes no hue much. */
    private static final double RANGE_PALE = 0.72;

    /** One channel for each colour: the culprits' first, and then those that the user chose, by share. */
    public static LightChannels of(Culprits culprits, Shares shares, Theme theme) {
        List<String> colors = new ArrayList<>(List.of("gold", ""));
        Map<Blocker, Integer> numbers = new HashMap<>();
        Stream.concat(culprits.all().stream(), shares.ranked().stream())
                .filter(blocker -> !culprits.color(blocker).isEmpty())
                .forEach(blocker -> {
                    String color = culprits.color(blocker);
                    if (!colors.contains(color) && colors.size() < MOST) {
                        colors.add(color);
                    }
                    numbers.put(blocker, colors.contains(color) ? colors.indexOf(color) : LightField.OTHERS);
                });
        String range = culprits.color(SightPart.RANGE);
        return new LightChannels(
                numbers,
                Stream.concat(
                                Stream.of(theme.light()),
                                colors.stream()
                                        .skip(1)
                                        .map(color -> theme.of(color)
                                                .mixed(
                                                        theme.paper(),
                                                        !color.isEmpty() && color.equals(range) ? RANGE_PALE : PALE)))
                        .toList());
    }

    public int of(Blocker blocker) {
        return numbers.getOrDefault(blocker, LightField.OTHERS);
    }

    /** The places for a channel's name in a field, the best first. */
    List<Vec> hearts(LightField field, int channel, double peak) {
        return field.hearts(channel, numbers.getOrDefault(SightPart.RANGE, -1), peak);
    }

    /** Whether no other blocker has its colour. */
    public boolean isAlone(Blocker blocker) {
        return Collections.frequency(numbers.values(), of(blocker)) == 1;
    }

    public Paint paint(int channel) {
        return paints.get(channel);
    }

    /**
     * The colour of a cell as premultiplied ARGB. Its hue mixes the channels' by their shares, and its opacity is the
     * square root of the density, which keeps the faint fringe visible.
     *
     * @param full the mass at which a cell is opaque
     */
    int color(LightField field, int cell, double full) {
        return color(field.mass(), cell, components(), full);
    }

    /** Colours a strip of a picture that is so many pixels wide, from its column {@code first} on. */
    void paint(LightField strip, double peak, int[] argb, int first, int width) {
        float[] components = components();
        float[][] masses = strip.mass();
        double full = peak * strip.cellArea();
        int rows = strip.rows();
        for (int column = 0; column < strip.columns(); column++) {
            for (int row = 0; row < rows; row++) {
                argb[(rows - 1 - row) * width + first + column] = color(masses, column * rows + row, components, full);
            }
        }
    }

    /** The red, green and blue of each channel in turn. */
    private float[] components() {
        float[] all = new float[3 * paints.size()];
        for (int channel = 0; channel < paints.size(); channel++) {
            all[3 * channel] = paint(channel).red();
            all[3 * channel + 1] = paint(channel).green();
            all[3 * channel + 2] = paint(channel).blue();
        }
        return all;
    }

    private static int color(float[][] masses, int cell, float[] components, double full) {
        float total = 0;
        float red = 0;
        float green = 0;
        float blue = 0;
        for (int channel = 0; channel < masses.length; channel++) {
            float mass = masses[channel][cell];
            if (mass > 0) {
                total += mass;
                red += mass * components[3 * channel];
                green += mass * components[3 * channel + 1];
                blue += mass * components[3 * channel + 2];
            }
        }
        if (total == 0) {
            return 0;
        }
        float opacity = opacity(total, full);
        float factor = opacity / total;
        return (int) (255 * opacity + 0.5f) << 24
                | (int) (red * factor) << 16
                | (int) (green * factor) << 8
                | (int) (blue * factor);
    }

    static float opacity(double mass, double full) {
        return mass >= full ? 1 : (float) Math.sqrt(mass / full);
    }
}
