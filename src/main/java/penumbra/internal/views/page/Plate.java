package penumbra.internal.views.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import penumbra.internal.edit.Annotated;
import penumbra.internal.figure.Item;
import penumbra.internal.figure.Polyline;
import penumbra.internal.figure.Style;
import penumbra.internal.scene.Artwork;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.Wording;

/**
 * A key that lies on a picture. In a figure its author can drag it, and it then keeps its distance from the nearest
 * corner, however the picture is panned or sized. Its place is stored as that of an automatic label.
 *
 * @param half its half width and half height
 */
public record Plate(Pen pen, String name, Vec half) {
    public static final String SCALE = "(scale bar)";
    public static final String LEGEND = "(legend)";
    public static final String COLOR_BAR = "(colour bar)";

    /** To the picture's edge, in points where the font is 12. */
    static final double MARGIN = 3;

    /** The places that are tried along each edge. */
    private static final int STEPS = 8;

    /** What it costs to leave the corners, and to hide a mark or a label, in {@link InkGrid}'s units. */
    private static final double OFF_CORNER = 6;

    private static final double HIDING = 1000;

    static Annotated subject(Pen pen, String name) {
        return new Annotated.Automatic(new Artwork.LabelKey(pen.kind(), name));
    }

    /** What a plate is called, such as "legend"; empty for a label. */
    public static Optional<String> caption(Annotated subject) {
        return Stream.of(SCALE, LEGEND, COLOR_BAR)
                .filter(name -> subject.equals(new Annotated.Automatic(new Artwork.LabelKey(subject.pane(), name))))
                .map(name -> name.substring(1, name.length() - 1))
                .findFirst();
    }

    public Wording wording() {
        return subject(pen, name).wording(pen.artwork());
    }

    /** Where its middle can be. */
    private Box room() {
        Box area = pen.viewport().area();
        double margin = pen.look().size(MARGIN);
        return Box.around(
                area.center(),
                Math.max(0, area.width() / 2 - half.x() - margin),
                Math.max(0, area.height() / 2 - half.y() - margin));
    }

    /** Clockwise from the bottom right. */
    private List<Vec> corners() {
        Box room = room();
        return List.of(
                new Vec(room.maxX(), room.maxY()),
                new Vec(room.minX(), room.maxY()),
                new Vec(room.minX(), room.minY()),
                new Vec(room.maxX(), room.minY()));
    }

    private Box at(Vec center) {
        return Box.around(center, half.x(), half.y());
    }

    /** Where a wording puts it. */
    Box placed(Wording wording) {
        Vec corner = corners().get((int) (4 * Objects.requireNonNullElse(wording.along(), 0.0)) % 4);
        return at(room().nearest(corner.plus(pen.labels().onPage(wording))));
    }

    /**
     * Where its author put it, or else on the edge where it covers least. In a pane it stays at the bottom right, so
     * that it does not hop during a drag.
     *
     * @param filled the share of a box that solids fill
     */
    public Box place(ToDoubleFunction<Box> filled) {
        if (wording().offset() != null || !pen.look().has(Look.Use.PRINT)) {
            return placed(wording());
        }
        pen.legend().colorBar().ifPresent(bar -> bar.reserve(pen));
        List<Vec> corners = corners();
        List<Vec> places = new ArrayList<>(corners);
        for (int i = 0; i < 4 * STEPS; i++) {
            places.add(corners.get(i / STEPS).towards(corners.get((i / STEPS + 1) % 4), i % STEPS / (double) STEPS));
        }
        // A solid under all of it counts as three lines along it.
        double solid = 3 * half.x() / pen.look().size(1);
        return at(places.stream()
                .min(Comparator.comparingDouble(center -> pen.inkGrid().in(at(center))
                        + pen.inkGrid().in(at(center).grown(4 * half.y())) / 40
                        + solid * filled.applyAsDouble(at(center))
                        + (corners.contains(center) ? 0 : OFF_CORNER)
                        + (pen.labels().isFree(at(center)) ? 0 : HIDING)))
                .orElseThrow());
    }

    /** Draws the blank plate, which labels then keep clear of. */
    public void draw(Box box) {
        pen.add(new Item.Shape(
                List.of(Polyline.rounded(box, pen.look().size(2))),
                Style.filled(pen.theme().paper().faded(0.9))));
        pen.labels().reserve(box);
        offer(box);
    }

    /** Lets the pointer take it by a box. */
    void offer(Box box) {
        if (pen.look().has(Look.Use.PRINT)) {
            pen.addDragTarget(
                    new DragTarget(DragTarget.Role.PLATE, subject(pen, name), 0, box, new LabelPath(corners()), name));
        }
    }

    /** The wording that puts a plate's middle at a point. A legend or a colour bar that is taken below its picture goes back there. */
    static Wording moved(DragTarget plate, Wording wording, Vec center, Box area, Look look) {
        if (!plate.markup().equals(SCALE) && center.y() > area.maxY()) {
            return wording.placed(null, null);
        }
        List<Vec> corners = plate.path().points();
        Vec corner = corners.stream()
                .min(Comparator.comparingDouble(center::distance))
                .orElseThrow();
        Vec offset = center.minus(corner).times(10 / look.size(1));
        return wording.placed(
                corners.indexOf(corner) / 4.0, new Vec(Math.round(offset.x()) / 10.0, Math.round(-offset.y()) / 10.0));
    }
}
