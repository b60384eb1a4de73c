package penumbra.internal.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.util.AffineTransformation;
import penumbra.internal.scene.Anchor;
import penumbra.internal.scene.Annotation;
import penumbra.internal.scene.Appearance;
import penumbra.internal.scene.Artwork;
import penumbra.internal.scene.Construction;
import penumbra.internal.scene.Line;
import penumbra.internal.scene.MarkPart;
import penumbra.internal.scene.MarkShape;
import penumbra.internal.scene.Palette;
import penumbra.internal.scene.Part;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.ViewKind;

/** Moves and deletes points, lines and segments. A mark that rests on free points is moved by moving those. */
public final class MarkEdits {
    private MarkEdits() {}

    public static List<MarkPart> marks(Collection<Part> parts) {
        return parts.stream().flatMap(part -> part.asMark().stream()).toList();
    }

    /** The points that define it: a point itself, or the two of a segment or of a line through two. */
    public static List<Anchor> ends(Annotation mark) {
        Anchor first = mark.anchors().get(0);
        return switch (first.kind()) {
            case LINE -> List.of();
            case THROUGH -> first.of();
            default -> mark.anchors();
        };
    }

    /** Whether a drag can move it at all. */
    public static boolean isMovable(Scene scene, MarkPart mark) {
        return transformed(scene, Set.of(mark), AffineTransformation.translationInstance(1, Math.E)) != scene;
    }

    /** With one of its {@link #ends} at a place, unless that is tied to something that stays. */
    public static Scene withEnd(Scene scene, MarkPart mark, int end, Vec to) {
        MarkPart owner = mark;
        int place = end;
        for (Optional<MarkPart> earlier = ends(mark.in(scene)).get(end).mark();
                earlier.isPresent();
                earlier = ends(owner.in(scene)).get(0).mark()) {
            owner = earlier.get();
            place = 0;
            if (!owner.existsIn(scene) || owner.form(scene) != MarkShape.Form.POINT) {
                return scene;
            }
        }
        Annotation own = owner.in(scene);
        List<Anchor> ends = new ArrayList<>(ends(own));
        ends.set(place, placed(ends.get(place), to, scene));
        return with(
                scene,
                owner,
                own.anchors().get(0).kind() == Anchor.Kind.THROUGH
                        ? List.of(own.anchors().get(0).withParts(ends))
                        : ends);
    }

    private static Anchor placed(Anchor anchor, Vec to, Scene scene) {
        return switch (anchor.kind()) {
            case POINT -> Anchor.point(to);
            case BESIDE ->
                new Construction(scene)
                        .middle(anchor.owner())
                        .map(center -> anchor.owner().beside(to.minus(center)))
                        .orElse(anchor);
            default -> anchor;
        };
    }

    /** With a line or a segment on another line. Its points go there by the shortest way, as far as they are free. */
    public static Scene onLine(Scene scene, MarkPart mark, Line line) {
        List<Anchor> ends = ends(mark.in(scene));
        if (ends.isEmpty()) {
            return with(scene, mark, List.of(Anchor.line(new Line(line.nearest(mark.center(scene)), line.angle()))));
        }
        Scene result = scene;
        for (int end = 0; end < ends.size(); end++) {
            Optional<Vec> at = new Construction(scene).middle(ends.get(end));
            result = at.isPresent() ? withEnd(result, mark, end, line.nearest(at.get())) : result;
        }
        return result;
    }

    private static Scene with(Scene scene, MarkPart mark, List<Anchor> anchors) {
        Annotation own = mark.in(scene);
        return own.locked() || own.anchors().equals(anchors) ? scene : mark.with(scene, own.withAnchors(anchors));
    }

    /** The marks among the parts, and the free points that they rest on. The very same scene if none of them is free. */
    static Scene transformed(Scene scene, Set<Part> parts, AffineTransformation map) {
        UnaryOperator<Vec> image = at -> Vec.of(map.transform(at.coordinate(), new Coordinate()));
        Set<MarkPart> moving = new LinkedHashSet<>(marks(parts));
        for (MarkPart mark : marks(parts)) {
            ends(mark.in(scene))
                    .forEach(end ->
                            end.mark().filter(point -> point.existsIn(scene)).ifPresent(moving::add));
        }
        Scene result = scene;
        for (MarkPart mark : moving) {
            result = with(
                    result,
                    mark,
                    mark.in(scene).anchors().stream()
                            .map(anchor -> mapped(anchor, image, parts, scene))
                            .toList());
        }
        return result;
    }

    private static Anchor mapped(Anchor anchor, UnaryOperator<Vec> image, Set<Part> parts, Scene scene) {
        if (anchor.kind() == Anchor.Kind.LINE) {
            Vec way = image.apply(Vec.polar(anchor.angle())).minus(image.apply(Vec.ZERO));
            boolean turned = Math.abs(way.unit().cross(Vec.polar(anchor.angle()))) > 1e-9;
            return Anchor.line(new Line(image.apply(anchor.at()), turned ? way.angle() : anchor.angle()));
        }
        if (anchor.kind() == Anchor.Kind.THROUGH) {
            return anchor.withParts(anchor.of().stream()
                    .map(end -> mapped(end, image, parts, scene))
                    .toList());
        }
        boolean carried = anchor.kind() == Anchor.Kind.BESIDE
                && anchor.owner().part().filter(parts::contains).isPresent();
        return carried
                ? anchor
                : new Construction(scene)
                        .middle(anchor)
                        .map(at -> placed(anchor, image.apply(at), scene))
                        .orElse(anchor);
    }

    /** Without the annotations at these places. What rested on one stays where it is, and is free. */
    public static Scene without(Scene scene, Set<Integer> gone) {
        List<Annotation> all = scene.artwork().annotations();
        Construction construction = new Construction(scene.withArtwork(scene.artwork()
                .withAnnotations(
                        all.stream().map(each -> each.withFigureOnly(false)).toList())));
        List<Annotation> kept = IntStream.range(0, all.size())
                .filter(i -> !gone.contains(i))
                .mapToObj(all::get)
                .map(each -> each.withAnchors(each.anchors().stream()
                        .map(anchor -> freed(anchor, gone, construction))
                        .toList()))
                .toList();
        return gone.isEmpty() ? scene : scene.withArtwork(scene.artwork().withAnnotations(kept));
    }

    private static Anchor freed(Anchor anchor, Set<Integer> gone, Construction construction) {
        MarkPart mark = anchor.mark().orElse(null);
        if (mark != null && !gone.contains(mark.index())) {
            return Anchor.on(new MarkPart(mark.index()
                    - (int) gone.stream().filter(i -> i < mark.index()).count()));
        }
        boolean loosened = mark != null
                || anchor.kind() == Anchor.Kind.CROSSING
                        && anchor.of().stream()
                                .anyMatch(line -> line.mark()
                                        .filter(own -> gone.contains(own.index()))
                                        .isPresent());
        if (!loosened) {
            return anchor.withParts(anchor.of().stream()
                    .map(part -> freed(part, gone, construction))
                    .toList());
        }
        return construction
                .of(anchor)
                .filter(shape -> shape.form() == MarkShape.Form.LINE)
                .flatMap(MarkShape::line)
                .map(Anchor::line)
                .orElseGet(() -> Anchor.point(construction.middle(anchor).orElse(Vec.ZERO)));
    }

    /** With free copies of marks, shifted. */
    public static Scene plusCopies(Scene scene, List<MarkPart> marks, Vec by) {
        Scene result = scene;
        for (MarkPart mark : marks) {
            MarkShape shape = mark.place(scene).orElse(null);
            if (shape != null) {
                List<Anchor> ends = List.of(
                        Anchor.point(shape.from().plus(by)),
                        Anchor.point(shape.to().plus(by)));
                result = plus(
                        result,
                        shape.form(),
                        switch (shape.form()) {
                            case POINT -> ends.subList(0, 1);
                            case LINE ->
                                List.of(Anchor.line(Line.through(
                                        ends.get(0).at(), ends.get(1).at())));
                            case SEGMENT -> ends;
                        });
            }
        }
        return result;
    }

    /** With a new mark in both panes, under the first free name of its kind and in the colour that is least used. */
    public static Scene plus(Scene scene, MarkShape.Form form, List<Anchor> anchors) {
        Annotation.Type type = switch (form) {
            case POINT -> Annotation.Type.MARK;
            case LINE -> Annotation.Type.LINE;
            case SEGMENT -> Annotation.Type.SEGMENT;
        };
        List<String> used = scene.artwork().annotations().stream()
                .map(each -> each.appearance().color())
                .toList();
        List<String> palette = new ArrayList<>(Palette.COLORS);
        // Obstacles take the palette's first colours.
        Collections.rotate(palette, scene.obstacles().isEmpty() ? 0 : -3);
        String color = palette.stream()
                .min(Comparator.comparingInt(each -> Collections.frequency(used, each)))
                .orElseThrow();
        return scene.withArtwork(scene.artwork()
                .plus(List.of(Annotation.of(type, ViewKind.BOTH, freeName(scene.artwork(), form), anchors)
                        .withAppearance(Appearance.USUAL.withColor(color)))));
    }

    /** The first label of the series for such things that is not in use: a to g and then v₈, or ℓ₁, or s₁. */
    public static String freeName(Artwork artwork, MarkShape.Form form) {
        return freeName(
                artwork,
                switch (form) {
                    case POINT -> i -> i < 7 ? "$" + (char) ('a' + i) + "$" : numbered("v", i);
                    case LINE -> i -> numbered("\\ell", i);
                    case SEGMENT -> i -> numbered("s", i);
                });
    }

    public static String freeName(Artwork artwork, IntFunction<String> series) {
        Set<String> used = artwork.annotations().stream()
                .map(each -> each.wording().text().replace("^*", ""))
                .collect(Collectors.toSet());
        return IntStream.iterate(0, i -> i + 1)
                .mapToObj(series)
                .filter(name -> !used.contains(name))
                .findFirst()
                .orElseThrow();
    }

    /** A letter with the index that counts from 1. */
    public static String numbered(String letter, int place) {
        return "$" + letter + "_" + (place < 9 ? String.valueOf(place + 1) : "{" + (place + 1) + "}") + "$";
    }
}
