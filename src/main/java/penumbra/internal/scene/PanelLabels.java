package penumbra.internal.scene;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What one panel of a figure does otherwise than the scene: where its labels stand, and which it leaves out. The texts
 * are the scene's, so that a name is the same in every panel.
 *
 * @param automatic by the label's usual name
 * @param annotations by the annotation's place in the scene's list, as are the two sets
 * @param chosen those that it shows of the annotations that are for figures only
 */
public record PanelLabels(
        Map<String, Wording> automatic, Map<Integer, Wording> annotations, Set<Integer> leftOut, Set<Integer> chosen) {
    public static final PanelLabels NONE = new PanelLabels(Map.of(), Map.of(), Set.of(), Set.of());

    public PanelLabels {
        automatic = Collections.unmodifiableMap(new TreeMap<>(automatic));
        annotations = Collections.unmodifiableMap(new TreeMap<>(annotations));
        leftOut = Collections.unmodifiableSet(new TreeSet<>(leftOut));
        chosen = Collections.unmodifiableSet(new TreeSet<>(chosen));
    }

    /** The scene's artwork as a panel of this kind shows it. */
    public Artwork over(Artwork shared, ViewKind kind) {
        if (equals(NONE)) {
            return shared;
        }
        Map<Artwork.LabelKey, Wording> labels = new LinkedHashMap<>(shared.labels());
        automatic.forEach((name, place) ->
                labels.merge(new Artwork.LabelKey(kind, name), place, (own, other) -> other.withText(own.text())));
        List<Annotation> all = new ArrayList<>(shared.annotations());
        annotations.forEach((index, place) -> {
            if (index < all.size()) {
                all.set(index, placed(all.get(index), kind, place));
            }
        });
        chosen.stream()
                .filter(index -> index < all.size())
                .forEach(index -> all.set(index, all.get(index).withFigureOnly(false)));
        return shared.withLabels(labels).withAnnotations(all).leavingOut(leftOut);
    }

    private static Annotation placed(Annotation annotation, ViewKind kind, Wording place) {
        return annotation.withWording(
                kind, place.withText(annotation.wordingIn(kind).text()));
    }

    /** The panel's part of an edit to what it shows: the places that are not the scene's. No annotation was removed. */
    public PanelLabels after(Artwork shared, Artwork edited, ViewKind kind) {
        Map<String, Wording> named = new TreeMap<>();
        Stream.concat(shared.labels().keySet().stream(), edited.labels().keySet().stream())
                .filter(key -> key.pane() == kind && !place(edited, key).equals(place(shared, key)))
                .forEach(key -> named.put(key.name(), place(edited, key)));
        Map<Integer, Wording> numbered = new TreeMap<>();
        for (int i = 0;
                i < Math.min(shared.annotations().size(), edited.annotations().size());
                i++) {
            Wording place = edited.annotations().get(i).wordingIn(kind).withText("");
            if (!place.equals(shared.annotations().get(i).wordingIn(kind).withText(""))) {
                numbered.put(i, place);
            }
        }
        return new PanelLabels(
                named,
                numbered,
                leftOut,
                chosen.stream()
                        .filter(index -> index < edited.annotations().size())
                        .collect(Collectors.toSet()));
    }

    private static Wording place(Artwork artwork, Artwork.LabelKey key) {
        return artwork.labels().getOrDefault(key, Wording.USUAL).withText("");
    }

    /** The scene's part of such an edit: new annotations, which are for figures only, and what the others are tied to. */
    public static Artwork shared(Artwork shared, Artwork edited, ViewKind kind) {
        List<Annotation> all = new ArrayList<>(edited.annotations());
        for (int i = 0; i < all.size(); i++) {
            Annotation was = i < shared.annotations().size()
                    ? shared.annotations().get(i)
                    : all.get(i).withFigureOnly(true);
            all.set(i, placed(all.get(i), kind, was.wordingIn(kind)).withFigureOnly(was.figureOnly()));
        }
        return shared.withAnnotations(all);
    }

    /** Whether it shows the scene's annotation of this place, if its view can. */
    public boolean shows(int index, Annotation annotation) {
        return !leftOut.contains(index) && (!annotation.figureOnly() || chosen.contains(index));
    }

    public PanelLabels showing(int annotation, boolean shown) {
        Set<Integer> out = new TreeSet<>(leftOut);
        Set<Integer> in = new TreeSet<>(chosen);
        (shown ? out : in).remove(annotation);
        (shown ? in : out).add(annotation);
        return new PanelLabels(automatic, annotations, out, in);
    }

    /** @param moved gives the place that an annotation has now, or nothing if it is gone */
    public PanelLabels renumbered(Function<Integer, Optional<Integer>> moved) {
        Map<Integer, Wording> places = new TreeMap<>();
        annotations.forEach((index, place) -> moved.apply(index).ifPresent(now -> places.put(now, place)));
        return new PanelLabels(
                automatic,
                places,
                leftOut.stream().flatMap(index -> moved.apply(index).stream()).collect(Collectors.toSet()),
                chosen.stream().flatMap(index -> moved.apply(index).stream()).collect(Collectors.toSet()));
    }
}
