package penumbra.internal.scene;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** Works out where the marks of a scene are, each from those that it rests on. For one thread. */
public final class Construction {
    /** A longer chain of marks has no place. */
    private static final int DEEPEST = 60;

    private final Scene scene;
    private final Predicate<Part> usable;
    private final Map<MarkPart, Optional<MarkShape>> known = new HashMap<>();
    private int depth;

    public Construction(Scene scene) {
        this(scene, part -> true);
    }

    /** @param usable whatever rests on another part has no place */
    public Construction(Scene scene, Predicate<Part> usable) {
        this.scene = scene;
        this.usable = usable;
    }

    /** Empty for an annotation that is no mark, such as a highlighted edge, or anything that rests on the view. */
    static Optional<MarkShape.Form> formOf(Annotation annotation, Scene scene) {
        boolean inPrimal = annotation.isIn(ViewKind.PRIMAL);
        List<Anchor> anchors = annotation.anchors();
        if (!(inPrimal || annotation.pane() == ViewKind.DUAL)
                || !anchors.stream().allMatch(anchor -> restsOnScene(anchor, scene))) {
            return Optional.empty();
        }
        boolean points = anchors.stream().allMatch(anchor -> isPoint(anchor, scene));
        return switch (annotation.type()) {
            case MARK, LINE ->
                anchors.get(0).isLine()
                        ? Optional.of(MarkShape.Form.LINE)
                        : Optional.of(MarkShape.Form.POINT).filter(any -> points);
            case SEGMENT -> Optional.of(MarkShape.Form.SEGMENT).filter(any -> inPrimal && points);
            case LABEL, ARROW, MEASURE, POINTS, HULL, COORDINATES -> Optional.empty();
        };
    }

    private static boolean restsOnScene(Anchor anchor, Scene scene) {
        return switch (anchor.kind()) {
            case SPOT, PROBE, ORIGIN, CHORD, CELL -> false;
            case POINT, LINE, OBJECT -> true;
            case VERTEX, EDGE ->
                anchor.owner()
                        .part()
                        .filter(part -> part.asMark().isEmpty() && part.existsIn(scene) && part.shape(scene) != null)
                        .isPresent();
            case BESIDE, THROUGH, CROSSING -> anchor.of().stream().allMatch(part -> restsOnScene(part, scene));
        };
    }

    private static boolean isPoint(Anchor anchor, Scene scene) {
        List<Annotation> all = scene.artwork().annotations();
        return switch (anchor.kind()) {
            case POINT, VERTEX, BESIDE, CROSSING -> true;
            case OBJECT ->
                anchor.mark()
                        .map(mark -> mark.index() < all.size()
                                && all.get(mark.index()).type() == Annotation.Type.MARK
                                && !all.get(mark.index()).anchors().get(0).isLine())
                        .orElseGet(() -> anchor.position(scene).isPresent()
                                && anchor.body(scene).isEmpty());
            case SPOT, LINE, PROBE, ORIGIN, EDGE, THROUGH, CHORD, CELL -> false;
        };
    }

    public Optional<MarkShape> of(MarkPart mark) {
        if (!known.containsKey(mark) && depth < DEEPEST) {
            known.put(mark, Optional.empty());
            if (mark.existsIn(scene) && usable.test(mark)) {
                List<Anchor> anchors = mark.in(scene).anchors();
                depth++;
                known.put(mark, anchors.size() == 2 ? between(MarkShape.Form.SEGMENT, anchors) : of(anchors.get(0)));
                depth--;
            }
        }
        return known.getOrDefault(mark, Optional.empty());
    }

    /** p, q and a shape count as their centres. */
    public Optional<MarkShape> of(Anchor anchor) {
        return switch (anchor.kind()) {
            case POINT -> Optional.of(MarkShape.point(anchor.at()));
            case LINE ->
                Optional.of(new MarkShape(
                        MarkShape.Form.LINE,
                        anchor.at(),
                        anchor.at()
                                .plus(Vec.polar(anchor.angle())
                                        .times(1 + anchor.at().length()))));
            case OBJECT ->
                anchor.mark()
                        .map(this::of)
                        .orElseGet(() -> part(anchor).map(part -> MarkShape.point(part.center(scene))));
            case VERTEX -> side(anchor).map(side -> MarkShape.point(side.from()));
            case EDGE -> side(anchor).map(side -> new MarkShape(MarkShape.Form.SEGMENT, side.from(), side.to()));
            case BESIDE -> middle(anchor.owner()).map(at -> MarkShape.point(at.plus(anchor.at())));
            case THROUGH ->
                between(MarkShape.Form.LINE, anchor.of())
                        .filter(line -> line.line().isPresent());
            case CROSSING ->
                of(anchor.of().get(0))
                        .flatMap(MarkShape::line)
                        .flatMap(first ->
                                of(anchor.of().get(1)).flatMap(MarkShape::line).flatMap(first::crossing))
                        .map(MarkShape::point);
            case SPOT, PROBE, ORIGIN, CHORD, CELL -> Optional.empty();
        };
    }

    public Optional<Vec> middle(Anchor anchor) {
        return of(anchor).map(shape -> shape.from().towards(shape.to(), 0.5));
    }

    private Optional<Part> part(Anchor anchor) {
        return anchor.part().filter(part -> part.existsIn(scene) && usable.test(part));
    }

    private Optional<Segment> side(Anchor anchor) {
        return part(anchor.owner())
                .map(part -> part.body(scene))
                .map(Anchor::sides)
                .flatMap(sides -> sides.stream().skip(anchor.index()).findFirst());
    }

    private Optional<MarkShape> between(MarkShape.Form form, List<Anchor> ends) {
        return middle(ends.get(0)).flatMap(from -> middle(ends.get(1)).map(to -> new MarkShape(form, from, to)));
    }
}
