package penumbra.internal.io;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import penumbra.internal.scene.Anchor;
import penumbra.internal.scene.Annotation;
import penumbra.internal.scene.Artwork;
import penumbra.internal.scene.HolePart;
import penumbra.internal.scene.Limits;
import penumbra.internal.scene.Line;
import penumbra.internal.scene.MarkPart;
import penumbra.internal.scene.ObstaclePart;
import penumbra.internal.scene.Part;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.ViewKind;

/** An {@link Anchor} in a scene file. Vertices, edges and holes count from 1, as in the window, and obstacles from 0. */
final class AnchorFormat {
    private static final Map<String, Anchor> WORDS =
            Map.of("p", Anchor.P, "q", Anchor.Q, "room", Anchor.ROOM, "probe", Anchor.PROBE, "origin", Anchor.ORIGIN);
    private static final int DEEPEST = 6;

    private final Scene scene;
    private final Consumer<String> warnings;

    private List<Annotation> earlier = List.of();

    AnchorFormat(Scene scene, Consumer<String> warnings) {
        this.scene = scene;
        this.warnings = warnings;
    }

    /** @param annotations those that an anchor may name, as they come before its own */
    void setEarlier(List<Annotation> annotations) {
        earlier = annotations;
    }

    /** A plain pair of numbers is in the pane's coordinates. */
    Anchor read(Json json, ViewKind pane) {
        if (json.isList() && !isPrimal(pane)) {
            return Anchor.spot(json.point());
        }
        if (!isPrimal(pane) && pane != ViewKind.DUAL && pane != ViewKind.LAYERS) {
            throw json.fail("in this pane, an annotation can only stand at [x, y]");
        }
        return read(json, 0);
    }

    private static boolean isPrimal(ViewKind pane) {
        return pane == ViewKind.PRIMAL || pane == ViewKind.BOTH;
    }

    private Anchor read(Json json, int depth) {
        if (depth > DEEPEST) {
            throw json.fail("anchors are nested more than " + DEEPEST + " deep");
        }
        if (!json.isObject()) {
            return json.isList() ? Anchor.point(json.point()) : object(json);
        }
        json.allow(
                warnings,
                "point",
                "angle",
                "hole",
                "mark",
                "of",
                "vertex",
                "edge",
                "offset",
                "through",
                "crossing",
                "chord",
                "piece",
                "along",
                "cell");
        if (json.find("point") != null) {
            Vec at = json.get("point").point();
            return json.find("angle") == null
                    ? Anchor.point(at)
                    : Anchor.line(new Line(at, json.get("angle").number()));
        }
        if (json.find("mark") != null) {
            return Anchor.on(mark(json.get("mark")));
        }
        if (json.find("hole") != null) {
            return Anchor.on(
                    new HolePart(whole(json.get("hole"), 1, scene.holes().size(), "hole") - 1));
        }
        if (json.find("through") != null) {
            List<Json> both = json.get("through").list(2);
            return Anchor.through(read(both.get(0), depth + 1), read(both.get(1), depth + 1));
        }
        if (json.find("crossing") != null) {
            List<Json> both = json.get("crossing").list(2);
            return Anchor.crossing(read(both.get(0), depth + 1), read(both.get(1), depth + 1));
        }
        if (json.find("chord") != null) {
            List<Json> both = json.get("chord").list(2);
            int piece = json.find("piece") == null ? 1 : whole(json.get("piece"), 1, Limits.VERTICES, "piece");
            return Anchor.chord(
                    read(both.get(0), depth + 1), read(both.get(1), depth + 1), piece - 1, json.number("along", 0.5));
        }
        return json.find("cell") != null
                ? read(json.get("cell"), depth + 1).cell()
                : part(json, read(json.get("of"), depth + 1));
    }

    /** By its name, or by its place among the annotations. */
    private MarkPart mark(Json json) {
        Scene sofar = scene.withArtwork(Artwork.NONE.withAnnotations(earlier));
        Optional<MarkPart> found = json.isNumber()
                ? Optional.of(json.number())
                        .filter(place -> place >= 1 && place <= earlier.size() && place == Math.rint(place))
                        .map(place -> new MarkPart((int) (place - 1)))
                : MarkPart.named(json.text(), sofar);
        return found.orElseThrow(() -> json.fail(
                "expected the name of an earlier point, line or segment, or its place among the annotations from 1"));
    }

    private Anchor part(Json json, Anchor owner) {
        if (json.find("offset") != null) {
            return owner.beside(json.get("offset").point());
        }
        String word = json.find("vertex") != null ? "vertex" : "edge";
        if (json.find(word) == null) {
            return owner;
        }
        // The polygon that stands in for a Gaussian or a disk has as many vertices as the view says.
        int sides = owner.body(scene).map(body -> Anchor.sides(body).size()).orElse(0);
        int number = whole(
                json.get(word), 1, sides == 0 && owner.position(scene).isPresent() ? Limits.VERTICES : sides, word);
        return word.equals("vertex") ? owner.vertex(number - 1) : owner.edge(number - 1);
    }

    /** A word of ours, or an obstacle by its name or index. */
    Anchor object(Json json) {
        if (json.isNumber()) {
            return Anchor.on(new ObstaclePart(whole(json, 0, scene.obstacles().size() - 1, "obstacle")));
        }
        String name = json.text();
        return Optional.ofNullable(WORDS.get(name))
                .or(() -> ObstaclePart.named(name, scene).stream().findFirst().map(Anchor::on))
                .orElseThrow(() -> json.fail("“" + name + "” is not p, q, room, probe, origin or an obstacle’s name"));
    }

    /** A number past the last gets only a warning, as an edit may have removed that thing, and the scene must open. */
    private int whole(Json json, int least, int most, String what) {
        double number = json.number();
        String complaint = "there is no " + what + " " + JsonText.number(number)
                + (most < least ? "" : "; they are numbered from " + least + " to " + most);
        if (number != Math.rint(number) || number < least || number > Limits.VERTICES) {
            throw json.fail(complaint);
        }
        if (number > most) {
            warnings.accept(json.place() + ": " + complaint + ", so nothing is drawn there");
        }
        return (int) number;
    }

    static Object write(Anchor anchor, ViewKind pane) {
        return anchor.kind() == Anchor.Kind.POINT && !isPrimal(pane)
                ? JsonText.object("point", SceneWriter.pair(anchor.at()))
                : write(anchor);
    }

    static Object write(Part object) {
        return object.match(
                position -> Json.word(position.point()),
                room -> room.<Object>matchIndex(i -> i, hole -> JsonText.object("hole", hole + 1), () -> "room"),
                ObstaclePart::index,
                mark -> JsonText.object("mark", mark.index() + 1));
    }

    private static Object write(Anchor anchor) {
        List<Object> parts = anchor.of().stream().map(AnchorFormat::write).toList();
        List<Double> at = SceneWriter.pair(anchor.at());
        return switch (anchor.kind()) {
            case SPOT, POINT -> at;
            case LINE -> JsonText.object("point", at, "angle", anchor.angle());
            case PROBE, ORIGIN -> Json.word(anchor.kind());
            case OBJECT -> write(anchor.part().orElseThrow());
            case VERTEX, EDGE -> JsonText.object("of", parts.get(0), Json.word(anchor.kind()), anchor.index() + 1);
            case BESIDE -> JsonText.object("of", parts.get(0), "offset", at);
            case THROUGH, CROSSING -> JsonText.object(Json.word(anchor.kind()), parts);
            case CHORD ->
                JsonText.object(
                        "chord",
                        parts,
                        "piece",
                        anchor.index() + 1,
                        "along",
                        anchor.at().x());
            case CELL -> JsonText.object("cell", parts.get(0));
        };
    }
}
