package penumbra.internal.scene;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * All that a scene holds for its pictures and plots alone. Its probability does not depend on it.
 *
 * @param labels the automatic labels that the user moved, reworded or hid
 * @param styles of p, q, the room, its holes and the obstacles
 * @param figures the named figures
 * @param path the corners of the path that q walks in a sweep; empty if none is drawn
 * @param leftOut the places of the annotations that are not drawn; only the artwork of a figure's panel has any
 */
public record Artwork(
        List<Annotation> annotations,
        Map<LabelKey, Wording> labels,
        Map<Part, Appearance> styles,
        List<FigurePlan> figures,
        List<Vec> path,
        Set<Integer> leftOut) {
    public static final Artwork NONE = new Artwork(List.of(), Map.of(), Map.of(), List.of(), List.of());
    public static final int MOST_ANNOTATIONS = 1000;
    public static final int MOST_FIGURES = 100;

    public Artwork {
        if (annotations.size() > MOST_ANNOTATIONS) {
            throw new BadInputException("there are more annotations than the limit of 1,000");
        }
        if (figures.size() > MOST_FIGURES) {
            throw new BadInputException("there are more figures than the limit of " + MOST_FIGURES);
        }
        path = List.copyOf(path);
        annotations = List.copyOf(annotations);
        labels = without(labels, Wording.USUAL);
        styles = without(styles, Appearance.USUAL);
        figures = List.copyOf(figures);
    }

    public Artwork(
            List<Annotation> annotations,
            Map<LabelKey, Wording> labels,
            Map<Part, Appearance> styles,
            List<FigurePlan> figures,
            List<Vec> path) {
        this(annotations, labels, styles, figures, path, Set.of());
    }

    public Artwork leavingOut(Set<Integer> others) {
        return new Artwork(annotations, labels, styles, figures, path, others);
    }

    /** An automatic label: the view that it is in, and its usual text without markup or number. */
    public record LabelKey(ViewKind pane, String name) {}

    /** In their order, so that a file is written the same way each time. */
    private static <K, V> Map<K, V> without(Map<K, V> map, V usual) {
        Map<K, V> kept = new LinkedHashMap<>(map);
        kept.values().removeIf(usual::equals);
        return Collections.unmodifiableMap(kept);
    }

    public List<Annotation> pointSets() {
        return annotations.stream()
                .filter(annotation -> annotation.type() == Annotation.Type.POINTS && !annotation.figureOnly())
                .toList();
    }

    public Appearance styleOf(Part object) {
        return styles.getOrDefault(object, Appearance.USUAL);
    }

    public Artwork withAnnotations(List<Annotation> others) {
        return new Artwork(others, labels, styles, figures, path, leftOut);
    }

    public Artwork plus(List<Annotation> more) {
        return withAnnotations(
                Stream.concat(annotations.stream(), more.stream()).toList());
    }

    public Artwork withLabels(Map<LabelKey, Wording> others) {
        return new Artwork(annotations, others, styles, figures, path, leftOut);
    }

    public Artwork withStyles(Map<Part, Appearance> others) {
        return new Artwork(annotations, labels, others, figures, path, leftOut);
    }

    public Artwork withPath(List<Vec> other) {
        return new Artwork(annotations, labels, styles, figures, other, leftOut);
    }

    public Artwork withLabel(LabelKey key, Wording wording) {
        Map<LabelKey, Wording> others = new LinkedHashMap<>(labels);
        others.put(key, wording);
        return withLabels(others);
    }

    public Artwork withStyle(Part object, Appearance appearance) {
        Map<Part, Appearance> others = new LinkedHashMap<>(styles);
        others.put(object, appearance);
        return withStyles(others);
    }

    public Artwork withFigures(List<FigurePlan> others) {
        return new Artwork(annotations, labels, styles, others, path, leftOut);
    }

    /** With a figure added, or in the place of the one that has its name in any case, as names become files. */
    public Artwork withFigure(FigurePlan figure) {
        Map<String, FigurePlan> byName = new LinkedHashMap<>();
        figures.forEach(each -> byName.put(each.name().toLowerCase(Locale.ROOT), each));
        byName.put(figure.name().toLowerCase(Locale.ROOT), figure);
        return withFigures(List.copyOf(byName.values()));
    }
}
