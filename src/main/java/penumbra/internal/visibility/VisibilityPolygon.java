package penumbra.internal.visibility;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import penumbra.internal.geometry.Fan;
import penumbra.internal.geometry.FreeSpace;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Segment;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.Vec;
import penumbra.internal.work.Work;

/**
 * All that one point sees, from a rotational sweep in O(n log n).
 *
 * @param lobes rings, counter-clockwise. There are several only where solids meet at the eye, and none inside a solid
 * @param windows the parts of the border that run through free space, each from the corner that casts it
 * @param area with the true arcs of disks and of the range, for which the rings have short chords
 * @param bounded false if the box has ended some sight lines
 */
public record VisibilityPolygon(Vec eye, List<List<Vec>> lobes, List<Segment> windows, double area, boolean bounded) {
    /** Directions that differ by less are the same but for rounding. */
    static final double SAME_DIRECTION = 1e-13;

    /** @param box where sight ends at the latest; it grows to hold the eye */
    public static VisibilityPolygon of(Scene scene, Eye eye, Box box, Work work) {
        return EyeSpace.of(scene, eye, box, work)
                .map(VisibilityPolygon::of)
                .orElseGet(() -> new VisibilityPolygon(eye.at(), List.of(), List.of(), 0, true));
    }

    private static VisibilityPolygon of(EyeSpace around) {
        Eye eye = around.eye();
        FreeSpace space = around.space();
        Fan fan = new Fan(space);
        fan.turnAbout(space.pin(0));
        List<List<Stretch>> lobes = new ArrayList<>(List.of(new ArrayList<>()));
        boolean[] bounded = {true};
        Rays.around(space, fan, (face, from, to) -> {
            if (face == Fan.NONE) {
                lobes.add(new ArrayList<>());
            } else if (!isRadial(eye.at(), from, to)) {
                Stretch straight = new Stretch(from, to, null);
                for (Stretch piece : around.diskOf(face)
                        .map(disk -> straight.onto(disk, eye.at()))
                        .orElse(straight)
                        .pieces()) {
                    lobes.get(lobes.size() - 1).addAll(piece.within(eye));
                }
                bounded[0] &= space.owner(face) != FreeSpace.FRAME
                        || new Segment(from, to).nearest(eye.at()).distance(eye.at()) >= eye.range();
            }
        });
        boolean allRound = lobes.size() == 1;
        if (!allRound) {
            List<Stretch> first = lobes.remove(0);
            lobes.get(lobes.size() - 1).addAll(first);
        }
        lobes.removeIf(List::isEmpty);
        Windows windows = new Windows(space, eye.at());
        List<List<Vec>> rings = lobes.stream()
                .map(lobe -> ring(lobe, allRound, eye.at(), windows))
                .toList();
        double area = lobes.stream()
                .flatMap(List::stream)
                .mapToDouble(stretch -> stretch.area(eye.at()))
                .sum();
        List<Segment> cast = windows.found().stream()
                .filter(window -> !eye.endsViewAt(window.to()))
                .toList();
        return new VisibilityPolygon(eye.at(), rings, cast, area, bounded[0]);
    }

    /** Whether two points lie in one direction from the eye. */
    static boolean isRadial(Vec eye, Vec a, Vec b) {
        Vec u = a.minus(eye);
        Vec v = b.minus(eye);
        return u.dot(v) >= 0 && Math.abs(u.cross(v)) <= SAME_DIRECTION * u.length() * v.length();
    }

    private static List<Vec> ring(List<Stretch> lobe, boolean allRound, Vec eye, Windows windows) {
        List<Vec> ring = new ArrayList<>();
        Vec last = allRound ? lobe.get(lobe.size() - 1).to() : eye;
        for (Stretch stretch : lobe) {
            double noise = SAME_DIRECTION * last.distance(eye) + 4 * Math.ulp(Math.abs(last.x()) + Math.abs(last.y()));
            if (last.distance(stretch.from()) > noise) {
                windows.addBetween(last, stretch.from());
                ring.add(stretch.from());
            }
            last = stretch.to();
            ring.add(last);
        }
        if (!allRound) {
            windows.addBetween(last, eye);
            ring.add(eye);
        }
        return ring;
    }

    /** As a valid polygon or multipolygon, which is empty if the eye is inside a solid. */
    public Geometry shape() {
        Polygon[] parts = lobes.stream()
                .filter(ring -> ring.size() > 2)
                .map(Shapes::polygon)
                .toArray(Polygon[]::new);
        if (parts.length == 0) {
            return Shapes.FACTORY.createPolygon();
        }
        return Shapes.repaired(parts.length == 1 ? parts[0] : Shapes.FACTORY.createMultiPolygon(parts));
    }
}
