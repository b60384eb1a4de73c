package penumbra.internal.views.page;

import java.util.Arrays;
import java.util.List;
import penumbra.internal.analysis.Culprits;
import penumbra.internal.figure.Paint;
import penumbra.internal.scene.Blocker;
import penumbra.internal.scene.Palette;
import penumbra.internal.scene.PointPart;

/**
 * The colours of figures. p and q take Okabe and Ito's blue and vermilion, which stay distinct for colour-blind
 * viewers, and obstacles take the {@link Palette}.
 *
 * @param light whatever is in sight
 * @param ramp from probability 0 to 1: from shadow to light
 */
public record Theme(Paint paper, Paint ink, Paint p, Paint q, Paint light, List<Paint> palette, List<Paint> ramp) {
    public static final Theme LIGHT = new Theme(
            Paint.of(0xffffff),
            Paint.of(0x1f2430),
            Paint.of(0x0072b2),
            Paint.of(0xd55e00),
            Paint.of(0xf2b705),
            Palette.COLORS.stream().map(Paint::parse).toList(),
            paints(0x6b7599, 0x9a9fb4, 0xc9c6c3, 0xf0e3b8, 0xfffbe3));

    public static final Theme DARK = new Theme(
            Paint.of(0x191c23),
            Paint.of(0xe4e7ee),
            Paint.of(0x56b4e9),
            Paint.of(0xf5893d),
            Paint.of(0xf2c94c),
            paints(0x55c4b1, 0xa8405f, 0x9188e8, 0x4faf6d, 0xe58a99, 0x88ccee, 0xd078c2, 0xbcbc58),
            paints(0x14171f, 0x2c3350, 0x55576a, 0x8a8069, 0xc2ad63));

    /** From probability 0 to 1 on a printed map. It darkens evenly, so it reads in grey, and ink shows on all of it. */
    static final List<Paint> PRINTED_MAP = paints(0xffffff, 0xfdf3c4, 0xfbe187, 0xf4ca52, 0xe6b030);

    private static List<Paint> paints(int... colors) {
        return Arrays.stream(colors).mapToObj(Paint::of).toList();
    }

    /** Ink thinned with paper: 1 is ink. */
    public Paint grey(double strength) {
        return paper.mixed(ink, strength);
    }

    public Paint numbered(int index) {
        return palette.get(index % palette.size());
    }

    /** A colour as it is on white, in this theme; for the empty text, the grey of what does not matter. */
    public Paint of(String color) {
        int place = Palette.COLORS.indexOf(color);
        return color.isEmpty() ? grey(0.42) : place < 0 ? Paint.parse(color) : numbered(place);
    }

    public Paint of(PointPart point) {
        return point == PointPart.P ? p() : q();
    }

    /** The colour of a blocker, of its hourglass and of its shadow. */
    public Paint of(Culprits culprits, Blocker blocker) {
        return of(culprits.color(blocker));
    }

    public Paint shade(double probability) {
        return along(ramp, probability);
    }

    static Paint along(List<Paint> ramp, double probability) {
        double place = Math.max(0, Math.min(1, probability)) * (ramp.size() - 1);
        int below = Math.min(ramp.size() - 2, (int) place);
        return ramp.get(below).mixed(ramp.get(below + 1), place - below);
    }
}
