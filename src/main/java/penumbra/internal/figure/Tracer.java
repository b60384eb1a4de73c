package penumbra.internal.figure;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.Vec;

/**
 * The outline of what is white in a grey image, by marching squares. The grey of an antialiased edge places it to a
 * fraction of a pixel. Holes wind against their shapes.
 */
final class Tracer {
    private static final double LEVEL = 127.5;
    private static final double TOLERANCE = 0.15;

    private final byte[] pixels;
    private final int width;

    /** A crossing is named by the two pixels that it lies between: twice the first, plus 1 if the second is below it. */
    private final TreeMap<Integer, Integer> successors = new TreeMap<>();

    private Tracer(BufferedImage grey) {
        pixels = ((DataBufferByte) grey.getRaster().getDataBuffer()).getData();
        width = grey.getWidth();
    }

    /** @return rings, in pixels from the origin */
    static List<Polyline> trace(BufferedImage grey, Vec origin) {
        Tracer tracer = new Tracer(grey);
        for (int at = 0; at + tracer.width + 1 < tracer.pixels.length; at++) {
            tracer.link(at);
        }
        List<Polyline> rings = new ArrayList<>();
        while (!tracer.successors.isEmpty()) {
            Coordinate[] corners = DouglasPeuckerSimplifier.simplify(Shapes.polyline(tracer.takeRing()), TOLERANCE)
                    .getCoordinates();
            rings.add(Polyline.of(
                    Stream.of(corners)
                            .map(corner -> Vec.of(corner).minus(origin))
                            .toList(),
                    true));
        }
        return rings;
    }

    private int grey(int at) {
        return pixels[at] & 0xff;
    }

    /** In the square with this top left pixel, joins each side that leaves the white to the next that enters it. */
    private void link(int at) {
        int white = grey(at) >> 7
                | (grey(at + 1) >> 7) << 1
                | (grey(at + width + 1) >> 7) << 2
                | (grey(at + width) >> 7) << 3;
        if (white == 0 || white == 15) {
            return;
        }
        int[] sides = {2 * at, 2 * (at + 1) + 1, 2 * (at + width), 2 * at + 1};
        for (int from = 0; from < 4; from++) {
            if (isSet(white, from) && !isSet(white, from + 1)) {
                int to = from + 1;
                while (!isSet(white, to + 1)) {
                    to++;
                }
                successors.put(sides[from], sides[to % 4]);
            }
        }
    }

    private static boolean isSet(int corners, int corner) {
        return (corners & (1 << (corner % 4))) != 0;
    }

    private List<Vec> takeRing() {
        List<Vec> ring = new ArrayList<>();
        for (Integer at = successors.firstKey(); at != null; at = successors.remove(at)) {
            int first = at / 2;
            int row = first / width;
            boolean down = at % 2 == 1;
            double share = (LEVEL - grey(first)) / (grey(first + (down ? width : 1)) - grey(first));
            ring.add(new Vec(first % width + 0.5 + (down ? 0 : share), row + 0.5 + (down ? share : 0)));
        }
        return ring;
    }
}
