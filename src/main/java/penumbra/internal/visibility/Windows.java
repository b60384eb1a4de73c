package penumbra.internal.visibility;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import penumbra.internal.geometry.FreeSpace;
import penumbra.internal.scene.Segment;
import penumbra.internal.scene.Vec;

/** Collects the windows of a visibility polygon: its sides that point at the eye, less what runs along an obstacle. */
final class Windows {
    private final Vec eye;
    private final List<Segment> found = new ArrayList<>();

    /** The edges that point at the eye, outwards and the nearest first. */
    private final List<Segment> radial = new ArrayList<>();

    Windows(FreeSpace space, Vec eye) {
        this.eye = eye;
        for (int face : space.faces()) {
            Segment edge = space.worldEdge(face);
            if (VisibilityPolygon.isRadial(eye, edge.from(), edge.to())) {
                radial.add(outwards(edge.from(), edge.to()));
            }
        }
        radial.sort(Comparator.comparingDouble(edge -> edge.from().distance(eye)));
    }

    private Segment outwards(Vec a, Vec b) {
        return a.distance(eye) < b.distance(eye) ? new Segment(a, b) : new Segment(b, a);
    }

    void addBetween(Vec a, Vec b) {
        Segment side = outwards(a, b);
        Vec start = side.from();
        for (Segment edge : radial) {
            if (VisibilityPolygon.isRadial(eye, edge.to(), side.to())
                    && edge.to().distance(eye) > start.distance(eye)
                    && edge.from().distance(eye) < side.to().distance(eye)) {
                add(start, edge.from());
                start = edge.to();
            }
        }
        add(start, side.to());
    }

    private void add(Vec near, Vec far) {
        if (far.distance(eye) > near.distance(eye) * (1 + 1e-12)) {
            found.add(new Segment(near, far));
        }
    }

    List<Segment> found() {
        return List.copyOf(found);
    }
}
