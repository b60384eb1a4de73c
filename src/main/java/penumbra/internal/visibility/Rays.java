package penumbra.internal.visibility;

import penumbra.internal.geometry.Fan;
import penumbra.internal.geometry.FreeSpace;
import penumbra.internal.geometry.Graph;
import penumbra.internal.scene.Segment;
import penumbra.internal.scene.Vec;

/** Where the rays of a {@link Fan} end. */
final class Rays {
    private Rays() {}

    /** The world point at which the line with one of the fan's directions meets a face. */
    static Vec hit(FreeSpace space, Fan fan, int face, int direction) {
        Graph graph = space.graph();
        for (int end : new int[] {graph.origin(face), graph.target(face)}) {
            if (fan.compare(end, direction == Fan.WEST ? Fan.EAST : direction) == 0) {
                return space.world(end);
            }
        }
        Vec center = new Vec(fan.x(), fan.y());
        Vec way = new Vec(fan.throughX(direction), fan.throughY(direction)).minus(center);
        Vec at = new Segment(space.local(graph.origin(face)), space.local(graph.target(face))).crossing(center, way);
        return space.frame().world(at.x(), at.y());
    }

    /**
     * What the fan's centre sees, face by face and counter-clockwise. The visitor gets each face with the part of it that
     * is in sight, or {@link Fan#NONE} where the rays start into a solid.
     */
    static void around(FreeSpace space, Fan fan, Visitor visitor) {
        int sectors = 2 * fan.count();
        int first = 0;
        while (first < sectors && fan.hit(first) == fan.hit((first + sectors - 1) % sectors)) {
            first++;
        }
        for (int done = 0; done < sectors; done++) {
            int start = (first + done) % sectors;
            int face = fan.hit(start);
            while (done + 1 < sectors && fan.hit((first + done + 1) % sectors) == face) {
                done++;
            }
            if (face == Fan.NONE) {
                Vec center = space.frame().world(fan.x(), fan.y());
                visitor.sees(face, center, center);
            } else {
                visitor.sees(
                        face,
                        hit(space, fan, face, fan.start(start)),
                        hit(space, fan, face, fan.end((first + done) % sectors)));
            }
        }
    }

    /** See {@link #around}. */
    interface Visitor {
        void sees(int face, Vec from, Vec to);
    }
}
