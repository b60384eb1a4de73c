package penumbra.internal.io;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import penumbra.internal.scene.Anchor;
import penumbra.internal.scene.Annotation;
import penumbra.internal.scene.Appearance;
import penumbra.internal.scene.Artwork;
import penumbra.internal.scene.Limits;
import penumbra.internal.scene.Part;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.ViewKind;
import penumbra.internal.scene.Wording;

/** Reads the keys {@code annotations}, {@code labels}, {@code styles}, {@code figures} and {@code path} of a scene or of a lesson's step. */
public final class ArtworkReader {
    private static final List<String> WORDING = List.of("text", "along", "offset", "shift", "hidden");
    private static final List<String> APPEARANCE = List.of("color", "width", "dash", "fill", "symbol", "size");

    private final AnchorFormat anchors;
    private final Consumer<String> warnings;

    private ArtworkReader(Scene scene, Consumer<String> warnings) {
        this.anchors = new AnchorFormat(scene, warnings);
        this.warnings = warnings;
    }

    /** The scene with what these keys of an object say. A key that is left out leaves the scene's own. */
    public static Scene read(Json owner, Scene scene, Consumer<String> warnings) {
        ArtworkReader reader = new ArtworkReader(scene, warnings);
        Artwork base = scene.artwork();
        Json listed = owner.find("annotations");
        Json labels = owner.find("labels");
        Json styles = owner.find("styles");
        Json figures = owner.find("figures");
        Json path = owner.find("path");
        if (Stream.of(listed, labels, styles, figures, path).allMatch(Objects::isNull)) {
            return scene;
        }
        List<Annotation> annotations = listed == null ? base.annotations() : reader.annotations(listed);
        return scene.withArtwork(new Artwork(
                annotations,
                labels == null ? base.labels() : reader.labels(labels),
                styles == null ? base.styles() : reader.styles(styles),
                figures == null ? base.figures() : FigureFormat.read(figures, warnings),
                path == null ? base.path() : path(path)));
    }

    private static List<Vec> path(Json list) {
        if (list.list().size() == 1 || list.list().size() > Limits.VERTICES) {
            throw list.fail("a path has from 2 to 500,000 points");
        }
        return list.list().stream().map(Json::point).toList();
    }

    private void allow(Json json, List<List<String>> keys) {
        json.allow(warnings, keys.stream().flatMap(List::stream).distinct().toArray(String[]::new));
    }

    private List<Annotation> annotations(Json list) {
        if (list.list().size() > Artwork.MOST_ANNOTATIONS) {
            throw list.fail("there are more annotations than the limit of 1,000");
        }
        List<Annotation> annotations = new ArrayList<>();
        for (Json json : list.list()) {
            anchors.setEarlier(annotations);
            annotations.add(annotation(json));
        }
        anchors.setEarlier(List.of());
        return annotations;
    }

    private Annotation annotation(Json json) {
        Annotation.Type type = json.get("type").choice(Annotation.Type.class);
        ViewKind pane = json.choice("pane", ViewKind.PRIMAL);
        List<String> places = switch (type) {
            case LABEL, MARK, LINE, COORDINATES -> List.of("at");
            case ARROW, SEGMENT, MEASURE -> List.of("from", "to");
            case POINTS -> List.of("p", "q");
            case HULL -> List.of();
        };
        allow(json, List.of(List.of("type", "pane", "dual", "locked", "figureOnly"), places, WORDING, APPEARANCE));
        List<Anchor> tied = places.stream()
                .flatMap(key -> type == Annotation.Type.POINTS
                        ? offsets(json.get(key), key.equals("p") ? Anchor.P : Anchor.Q)
                        : Stream.of(anchors.read(json.get(key), pane)))
                .toList();
        boolean needsLine = type == Annotation.Type.LINE || type == Annotation.Type.COORDINATES;
        if (needsLine
                && !tied.get(0).isLine()
                && !(type == Annotation.Type.COORDINATES && tied.get(0).mark().isPresent())) {
            throw json.get("at")
                    .fail(
                            "expected a line: \"probe\", {\"point\": [x, y], \"angle\": radians} or {\"through\": [a, b]}");
        }
        Json dual = json.find("dual");
        if (dual != null) {
            allow(dual, List.of(WORDING));
        }
        Wording wording = wording(json);
        if (type == Annotation.Type.LABEL && wording.text().isBlank() && dual == null) {
            warnings.accept(json.place() + ": the label has no \"text\", so nothing is drawn");
        }
        Wording inDual = dual == null ? Wording.USUAL : wording(dual);
        Appearance appearance = appearance(json);
        boolean locked = json.flag("locked", false);
        boolean figureOnly = json.flag("figureOnly", false);
        return json.checking(() -> new Annotation(type, pane, tied, wording, inDual, appearance, locked, figureOnly));
    }

    private static Stream<Anchor> offsets(Json json, Anchor point) {
        if (json.list().size() > Annotation.MOST_POINTS) {
            throw json.fail("a set has at most " + Annotation.MOST_POINTS + " points");
        }
        return json.list().stream().map(offset -> point.beside(offset.point()));
    }

    static Wording wording(Json json) {
        String text = json.text("text", "");
        Double along = json.find("along") == null ? null : json.get("along").number();
        boolean shifted = json.find("shift") != null;
        Vec shift = shifted ? json.get("shift").point() : Vec.ZERO;
        Vec offset = json.find("offset") != null ? json.get("offset").point() : shifted ? Vec.ZERO : null;
        boolean hidden = json.flag("hidden", false);
        return json.checking(() -> new Wording(text, along, offset, shift, hidden));
    }

    private static Appearance appearance(Json json) {
        String color = json.text("color", "");
        double width = json.number("width", 0);
        Appearance.Dash dash = json.choice("dash", Appearance.Dash.AUTO);
        String fill = json.text("fill", "");
        Appearance.Symbol symbol = json.choice("symbol", Appearance.Symbol.DOT);
        double size = json.number("size", 1);
        return json.checking(() -> new Appearance(color, width, dash, fill, symbol, size));
    }

    private Map<Artwork.LabelKey, Wording> labels(Json list) {
        Map<Artwork.LabelKey, Wording> labels = new LinkedHashMap<>();
        for (Json json : list.list()) {
            allow(json, List.of(List.of("pane", "name"), WORDING));
            labels.put(
                    new Artwork.LabelKey(
                            json.choice("pane", ViewKind.PRIMAL),
                            json.get("name").text()),
                    wording(json));
        }
        return labels;
    }

    private Map<Part, Appearance> styles(Json list) {
        Map<Part, Appearance> styles = new LinkedHashMap<>();
        for (Json json : list.list()) {
            json.allow(warnings, "of", "color", "width", "dash", "fill");
            Part object = anchors.read(json.get("of"), ViewKind.PRIMAL)
                    .part()
                    .orElseThrow(() -> json.get("of").fail("a style is for p, q, the room, a hole or an obstacle"));
            styles.put(object, appearance(json));
        }
        return styles;
    }
}
