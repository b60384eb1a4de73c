package penumbra.internal.views.page;

import java.math.BigDecimal;
import java.math.MathContext;
import penumbra.internal.edit.Annotated;
import penumbra.internal.figure.Magnifier;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.Wording;

/**
 * Where the pointer can take hold of a label or an annotation, on the page.
 *
 * @param end which anchor of the annotation, for {@link Role#END}
 * @param box around a label or an end
 * @param path what a label is attached to, the corners for a {@link Plate}, or the stroke itself
 * @param markup what a label says now, as the user would type it
 */
public record DragTarget(Role role, Annotated subject, int end, Box box, LabelPath path, String markup) {
    /** From the one that the pointer prefers to the one that it takes last. */
    public enum Role {
        END,
        LABEL,
        PLATE,
        STROKE
    }

    /** A label stands beside its place if it leaves no more than this gap, in points where the font is 12. */
    private static final double BESIDE = 8;

    /**
     * The wording that puts this label's middle at a point of the page. A label on its object keeps its spot there at any
     * size of the figure, and one beside it keeps its gap. One that is three times as far keeps its spot in the picture,
     * and between them it does some of each.
     */
    public Wording placed(Wording wording, Vec center, Viewport viewport, Look look) {
        if (role == Role.PLATE) {
            return Plate.moved(this, wording, center, viewport.area(), look);
        }
        double along = Math.rint(1000 * path.nearest(center)) / 1000;
        Vec foot = path.object().isEmpty() ? path.at(along) : path.foot(center);
        Vec away = center.minus(foot);
        double reach = Math.hypot(box.width(), box.height()) / 2 + look.size(BESIDE);
        boolean inPicture = viewport.area().grown(1).contains(path.at(along));
        double far = inPicture ? Math.max(0, Math.min(1, (away.length() / reach - 1) / 2)) : 0;

        Vec offset = away.times((1 - far) / look.size(1));
        Vec shift = viewport.stepInWorld(away.times(far).plus(foot.minus(path.at(along))));
        return wording.placed(path.length() == 0 ? null : along, new Vec(rounded(offset.x()), rounded(-offset.y())))
                .shifted(new Vec(rounded(shift.x()), rounded(shift.y())));
    }

    public DragTarget magnified(Magnifier by) {
        return new DragTarget(role, subject, end, by.of(box), path.magnified(by), markup);
    }

    /** Whether it is taken anywhere in its box, and moved by its wording. */
    public boolean isBoxed() {
        return role == Role.LABEL || role == Role.PLATE;
    }

    public boolean isAside(Look look) {
        Vec place = path.namesLines() ? path.foot(box.center()) : path.at(path.nearest(box.center()));
        return place.distance(box.center()) > look.size(1);
    }

    /** The wording that leaves this label where it is from its place. */
    public Wording kept(Wording wording, Look look) {
        double along = path.nearest(box.center());
        Vec offset = box.center().minus(path.at(along)).times(1 / look.size(1));
        return wording.placed(path.length() == 0 ? null : along, new Vec(offset.x(), -offset.y()));
    }

    private static double rounded(double value) {
        return BigDecimal.valueOf(value).round(new MathContext(4)).doubleValue();
    }

    public double distanceTo(Vec page) {
        return (role == Role.STROKE ? path.at(path.nearest(page)) : box.nearest(page)).distance(page);
    }
}
