package penumbra.internal.scene;

import java.nio.file.Path;
import java.util.stream.Stream;

/**
 * An image under the scene, to trace. It blocks nothing, and the scene holds only its path.
 *
 * @param box where the whole image lies, upright
 */
public record Underlay(Path image, Box box, double opacity) {
    public static final double USUAL_OPACITY = 0.5;

    public Underlay {
        Stream.of(box.minX(), box.minY(), box.maxX(), box.maxY())
                .forEach(n -> Limits.requireNumber(n, "the underlay's box"));
        if (!(Math.min(box.width(), box.height()) > 1 / Limits.MAGNITUDE)) {
            throw new BadInputException(
                    "the underlay's box is [least x, least y, greatest x, greatest y], with some width and height");
        }
        if (!(opacity >= 0 && opacity <= 1)) {
            throw new BadInputException("the underlay's opacity must be from 0 to 1, but is " + opacity);
        }
    }

    public Underlay withImage(Path other) {
        return new Underlay(other, box, opacity);
    }

    public Underlay withOpacity(double other) {
        return new Underlay(image, box, other);
    }

    public Underlay moved(Vec by) {
        return new Underlay(
                image, Box.holding(box.corners().stream().map(by::plus).toList()), opacity);
    }

    public Underlay scaled(Vec about, double factor) {
        return new Underlay(
                image,
                Box.holding(box.corners().stream()
                        .map(c -> about.towards(c, factor))
                        .toList()),
                opacity);
    }
}
