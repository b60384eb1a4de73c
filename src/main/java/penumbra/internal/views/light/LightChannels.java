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
        return new LightChannels(
                numbers,
                Stream.concat(
                                Stream.of(theme.light()),
                                colors.stream()
                                        .skip(1)
                                        .map(color -> theme.of(color).mixed(theme.paper(), PALE)))
                        .toList());
    }

    public int of(Blocker blocker) {
        return numbers.getOrDefault(blocker, LightField.OTHERS);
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
        float total = 0;
        float red = 0;
        float green = 0;
        float blue = 0;
        for (int channel = 0; channel < field.mass().length; channel++) {
            float density = field.mass()[channel][cell];
            if (density > 0) {
                int rgb = paints.get(channel).rgb();
                total += density;
                red += density * (rgb >> 16 & 255);
                green += density * (rgb >> 8 & 255);
                blue += density * (rgb & 255);
            }
        }
        float opacity = opacity(total, full);
        float factor = opacity / total;
        return total == 0
                ? 0
                : (int) (255 * opacity + 0.5f) << 24
                        | (int) (red * factor) << 16
                        | (int) (green * factor) << 8
                        | (int) (blue * factor);
    }

    static float opacity(double mass, double full) {
        return mass >= full ? 1 : (float) Math.sqrt(mass / full);
    }
}
