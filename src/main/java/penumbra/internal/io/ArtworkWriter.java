package penumbra.internal.io;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import penumbra.internal.scene.Anchor;
import penumbra.internal.scene.Annotation;
import penumbra.internal.scene.Appearance;
import penumbra.internal.scene.Artwork;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.ViewKind;
import penumbra.internal.scene.Wording;

/** The artwork of a scene as JSON values, without whatever is as usual. */
public final class ArtworkWriter {
    private ArtworkWriter() {}

    /** The lists under the keys that {@link ArtworkReader} reads, less the empty ones. */
    public static Map<String, List<?>> lists(Artwork artwork) {
        Map<String, List<?>> lists = new LinkedHashMap<>();
        lists.put(
                "annotations",
                artwork.annotations().stream().map(ArtworkWriter::annotation).toList());
        lists.put(
                "labels",
                artwork.labels().entrySet().stream()
                        .map(label -> worded(
                                JsonText.object(
                                        "pane",
                                        Json.word(label.getKey().pane()),
                                        "name",
                                        label.getKey().name()),
                                label.getValue()))
                        .toList());
        lists.put(
                "styles",
                artwork.styles().entrySet().stream()
                        .map(style ->
                                styled(JsonText.object("of", AnchorFormat.write(style.getKey())), style.getValue()))
                        .toList());
        lists.put("figures", artwork.figures().stream().map(FigureFormat::write).toList());
        lists.put("path", artwork.path().stream().map(SceneWriter::pair).toList());
        lists.values().removeIf(List::isEmpty);
        return lists;
    }

    static boolean fitsVersion2(Annotation annotation) {
        return !annotation.locked()
                && !annotation.figureOnly()
                && !(annotation.type() == Annotation.Type.SEGMENT && annotation.pane() == ViewKind.BOTH)
                && annotation.anchors().stream().noneMatch(ArtworkWriter::namesMark);
    }

    private static boolean namesMark(Anchor anchor) {
        return anchor.mark().isPresent() || anchor.of().stream().anyMatch(ArtworkWriter::namesMark);
    }

    private static Map<String, Object> annotation(Annotation annotation) {
        Map<String, Object> json =
                JsonText.object("type", Json.word(annotation.type()), "pane", Json.word(annotation.pane()));
        IntFunction<Object> anchor =
                i -> AnchorFormat.write(annotation.anchors().get(i), annotation.pane());
        Function<Anchor, Object> set = point ->
                annotation.offsets(point).stream().map(SceneWriter::pair).toList();
        json.putAll(
                switch (annotation.type()) {
                    case LABEL, MARK, LINE, COORDINATES -> JsonText.object("at", anchor.apply(0));
                    case ARROW, SEGMENT, MEASURE -> JsonText.object("from", anchor.apply(0), "to", anchor.apply(1));
                    case POINTS -> JsonText.object("p", set.apply(Anchor.P), "q", set.apply(Anchor.Q));
                    case HULL -> JsonText.object();
                });
        put(json, "locked", annotation.locked(), false);
        put(json, "figureOnly", annotation.figureOnly(), false);
        worded(json, annotation.wording());
        put(json, "dual", worded(JsonText.object(), annotation.inDual()), Map.of());
        return styled(json, annotation.appearance());
    }

    static Map<String, Object> worded(Map<String, Object> json, Wording wording) {
        Vec offset = wording.offset();
        put(json, "text", wording.text(), "");
        put(json, "along", wording.along(), "");
        put(json, "offset", offset == null ? null : SceneWriter.pair(offset), "");
        put(json, "shift", wording.shift().equals(Vec.ZERO) ? null : SceneWriter.pair(wording.shift()), "");
        put(json, "hidden", wording.hidden(), false);
        return json;
    }

    private static Map<String, Object> styled(Map<String, Object> json, Appearance appearance) {
        put(json, "color", appearance.color(), "");
        put(json, "width", appearance.width(), 0.0);
        put(json, "dash", Json.word(appearance.dash()), "auto");
        put(json, "fill", appearance.fill(), "");
        put(json, "symbol", Json.word(appearance.symbol()), "dot");
        put(json, "size", appearance.size(), 1.0);
        return json;
    }

    static void put(Map<String, Object> json, String key, @Nullable Object value, Object usual) {
        if (value != null && !value.equals(usual)) {
            json.put(key, value);
        }
    }
}
