package penumbra.internal.scene;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Something that the user draws over a picture. It blocks nothing.
 *
 * @param inDual the label of its dual, where it is in both panes; without a text, that is the label with a star
 * @param locked whether no gesture moves it, if it is a {@link MarkPart mark}
 * @param figureOnly whether it shows only in the panels of figures that choose it
 */
public record Annotation(
        Type type,
        ViewKind pane,
        List<Anchor> anchors,
        Wording wording,
        Wording inDual,
        Appearance appearance,
        boolean locked,
        boolean figureOnly) {
    /** In each set of {@link Type#POINTS}. */
    public static final int MOST_POINTS = 12;

    public Annotation {
        anchors = List.copyOf(anchors);
        if (pane == ViewKind.BOTH && !type.hasDual()) {
            throw new BadInputException("only a label, a mark, a line, a segment and point sets can be in both panes");
        }
        if (pane != ViewKind.PRIMAL && (type == Type.HULL || type == Type.COORDINATES)) {
            throw new BadInputException("a hull and a line’s coordinates are drawn in the primal alone");
        }
        if (type == Type.POINTS && pane != ViewKind.PRIMAL && pane != ViewKind.DUAL && pane != ViewKind.BOTH) {
            throw new BadInputException("point sets are drawn in the primal, the dual or both");
        }
    }

    /** The kinds of annotation. */
    public enum Type {
        /** Text at one anchor. */
        LABEL,
        /** One anchor, drawn: a dot, an edge, an outline, a line or a cell, or the dual of that. */
        MARK,
        /** A line with its maximal segments. */
        LINE,
        /** From one anchor to another. */
        ARROW,
        SEGMENT,
        /** The distance between two anchors. */
        MEASURE,
        /** Points beside p and points beside q, with the sight line of every pair. */
        POINTS,
        /** The convex hull of P₁ and P₂. */
        HULL,
        /** How a line gets its dual coordinates: the origin, with slope and intercept or with θ and ρ. */
        COORDINATES;

        public boolean hasDual() {
            return this == LABEL || this == MARK || this == LINE || this == SEGMENT || this == POINTS;
        }

        public boolean hasEnds() {
            return this == ARROW || this == SEGMENT || this == MEASURE;
        }
    }

    public static Annotation of(Type type, ViewKind pane, String text, List<Anchor> anchors) {
        return new Annotation(type, pane, anchors, Wording.of(text), Wording.USUAL, Appearance.USUAL, false, false);
    }

    /** Point sets, from their offsets to the centres of p and q. */
    public static Annotation points(List<Vec> p, List<Vec> q) {
        return of(
                Type.POINTS,
                ViewKind.PRIMAL,
                "",
                Stream.concat(p.stream().map(Anchor.P::beside), q.stream().map(Anchor.Q::beside))
                        .toList());
    }

    /** Of point sets: with one more point. Those of p stay in front of those of q, as in a file. */
    public Annotation plus(Anchor point) {
        if (offsets(point.owner()).size() >= MOST_POINTS) {
            throw new BadInputException("a set has at most " + MOST_POINTS + " points");
        }
        return withAnchors(Stream.concat(anchors.stream(), Stream.of(point))
                .sorted(Comparator.comparing(anchor -> anchor.owner().kind()))
                .toList());
    }

    /** Of point sets: the offsets from the centre of p, or from that of q. */
    public List<Vec> offsets(Anchor point) {
        return anchors.stream()
                .filter(anchor -> anchor.of().equals(List.of(point)))
                .map(Anchor::at)
                .toList();
    }

    /** Of point sets: every pair of a point of p and a point of q. */
    public List<Segment> pairs(Scene scene) {
        return offsets(Anchor.P).stream()
                .flatMap(a -> offsets(Anchor.Q).stream()
                        .map(b -> new Segment(
                                scene.p().center().plus(a), scene.q().center().plus(b))))
                .toList();
    }

    /** Whether a view shows it. The layers lie in the dual plane, and show what that does. */
    public boolean isIn(ViewKind view) {
        boolean dual = view == ViewKind.DUAL || view == ViewKind.LAYERS;
        return !figureOnly
                && (pane == view
                        || pane == ViewKind.BOTH && (dual || view == ViewKind.PRIMAL)
                        || pane == ViewKind.DUAL && dual);
    }

    /** Whether the stack shows it, as a pin through the layers. */
    public boolean piercesStack() {
        return !figureOnly && type == Type.LINE && pane == ViewKind.BOTH;
    }

    /** Whether this view shows its dual, with a label of its own. */
    public boolean isDualIn(ViewKind view) {
        return pane == ViewKind.BOTH && view != ViewKind.PRIMAL;
    }

    public Wording wordingIn(ViewKind view) {
        return isDualIn(view) ? inDual : wording;
    }

    public Annotation withWording(ViewKind view, Wording other) {
        return new Annotation(
                type,
                pane,
                anchors,
                isDualIn(view) ? wording : other,
                isDualIn(view) ? other : inDual,
                appearance,
                locked,
                figureOnly);
    }

    public Annotation withPane(ViewKind other) {
        return new Annotation(type, other, anchors, wording, inDual, appearance, locked, figureOnly);
    }

    public Annotation withAnchors(List<Anchor> others) {
        return new Annotation(type, pane, others, wording, inDual, appearance, locked, figureOnly);
    }

    public Annotation withAppearance(Appearance other) {
        return new Annotation(type, pane, anchors, wording, inDual, other, locked, figureOnly);
    }

    public Annotation withLocked(boolean other) {
        return new Annotation(type, pane, anchors, wording, inDual, appearance, other, figureOnly);
    }

    public Annotation withFigureOnly(boolean other) {
        return new Annotation(type, pane, anchors, wording, inDual, appearance, locked, other);
    }
}
