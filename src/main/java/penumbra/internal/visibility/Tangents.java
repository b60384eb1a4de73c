package penumbra.internal.visibility;

import java.util.List;
import java.util.stream.Stream;
import penumbra.internal.scene.Disk;
import penumbra.internal.scene.Segment;
import penumbra.internal.scene.Vec;

/** The segments that touch a disk and end at a point, or touch another disk. */
final class Tangents {
    private Tangents() {}

    /** Where the two tangents from a point outside the disk touch it. */
    static List<Vec> touching(Disk disk, Vec from) {
        return between(from, 0, disk).stream().map(Segment::to).toList();
    }

    /**
     * The common tangents of two circles: with a positive radius the outer two, and with a negative one the inner two. A
     * tangent with the unit normal n touches them at c + r n, and n · (c₂ − c₁) = r₁ − r₂.
     */
    static List<Segment> between(Vec center, double radius, Disk disk) {
        Vec way = disk.center().minus(center);
        double cosine = (radius - disk.radius()) / way.length();
        if (!(Math.abs(cosine) < 1)) {
            return List.of();
        }
        double sine = Math.sqrt((1 - cosine) * (1 + cosine));
        return Stream.of(sine, -sine)
                .map(across -> way.unit().times(cosine).plus(way.unit().left().times(across)))
                .map(normal -> new Segment(
                        center.plus(normal.times(radius)), disk.center().plus(normal.times(disk.radius()))))
                .toList();
    }
}
