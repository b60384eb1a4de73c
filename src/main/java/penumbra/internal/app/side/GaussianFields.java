package penumbra.internal.app.side;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import penumbra.internal.app.ui.Controls;
import penumbra.internal.scene.Gaussian;
import penumbra.internal.scene.Scene;

/** The inspector's row for the shape of a Gaussian: of a point, of a part of a mixture, or of a fix. */
final class GaussianFields {
    /** A circle of so many deviations holds 95% of a round Gaussian: √(−2 ln 0.05). */
    private static final double RADIUS_95 = Math.sqrt(-2 * Math.log(0.05));

    /** Room for the captions and the numbers, in pixels. */
    private static final double RADIUS_WIDTH = 80;

    private static final double ACROSS_WIDTH = 66;
    private static final double PLAIN_WIDTH = 58;

    private final Form form;
    private final Function<Scene, Gaussian> gaussian;
    private final BiFunction<Scene, Gaussian, Scene> replace;

    GaussianFields(Form form, Function<Scene, Gaussian> gaussian, BiFunction<Scene, Gaussian, Scene> replace) {
        this.form = form;
        this.gaussian = gaussian;
        this.replace = replace;
    }

    /** @param covariance whether it is given by its matrix, and not by its axes */
    void build(boolean covariance) {
        if (covariance) {
            matrix();
        } else {
            axes();
        }
    }

    private void axes() {
        Node angle = field(
                "angle",
                "angle °",
                g -> Math.toDegrees(g.angle()),
                g -> 1800,
                (g, v) -> Gaussian.ellipse(g.center(), g.major(), g.minor(), Math.toRadians(v)));
        Node radius = field(
                "radius-95",
                form.inUnits("95% radius"),
                g -> RADIUS_95 * g.major(),
                g -> RADIUS_95 * g.major(),
                (g, v) -> Gaussian.round(g.center(), v / RADIUS_95));
        Node across = field(
                "across",
                form.inUnits("σ across"),
                Gaussian::minor,
                Gaussian::minor,
                (g, v) -> Gaussian.ellipse(g.center(), g.major(), v, g.angle()));
        ((Region) across).setMinWidth(ACROSS_WIDTH);
        ((Region) radius).setMinWidth(RADIUS_WIDTH);
        form.watch(s -> {
            Controls.show(angle, !gaussian.apply(s).isRound());
            Controls.show(radius, gaussian.apply(s).isRound());
        });
        Node sigma = field(
                "sigma",
                form.inUnits("σ"),
                Gaussian::major,
                Gaussian::major,
                (g, v) -> Gaussian.ellipse(g.center(), v, g.isRound() ? v : g.minor(), g.angle()));
        List.of(sigma, angle).forEach(node -> ((Region) node).setMinWidth(PLAIN_WIDTH));
        form.row(sigma, across, angle, radius);
    }

    private void matrix() {
        form.row(
                field(
                        "xx",
                        form.inSquareUnits("cov xx"),
                        Gaussian::xx,
                        Gaussian::xx,
                        (g, v) -> new Gaussian(g.center(), v, g.xy(), g.yy())),
                field(
                        "xy",
                        form.inSquareUnits("cov xy"),
                        Gaussian::xy,
                        g -> g.xx() + g.yy(),
                        (g, v) -> new Gaussian(g.center(), g.xx(), v, g.yy())),
                field(
                        "yy",
                        form.inSquareUnits("cov yy"),
                        Gaussian::yy,
                        Gaussian::yy,
                        (g, v) -> new Gaussian(g.center(), g.xx(), g.xy(), v)));
    }

    private Node field(
            String id,
            String caption,
            ToDoubleFunction<Gaussian> get,
            ToDoubleFunction<Gaussian> scale,
            BiFunction<Gaussian, Double, Gaussian> set) {
        return form.number(
                id,
                caption,
                s -> get.applyAsDouble(gaussian.apply(s)),
                s -> scale.applyAsDouble(gaussian.apply(s)),
                (s, v) -> replace.apply(s, set.apply(gaussian.apply(s), v)));
    }
}
