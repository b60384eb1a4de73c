package penumbra.internal.probability.segments;

import org.apache.commons.numbers.core.DD;
import penumbra.internal.gaussian.Normal;
import penumbra.internal.geometry.Fan;
import penumbra.internal.geometry.FreeSpace;
import penumbra.internal.geometry.Graph;
import penumbra.internal.geometry.Sightings;
import penumbra.internal.scene.Vec;

/** An exact point against a distribution: the mass of its visibility polygon, in closed form. For one thread. */
public final class Viewpoint {
    private final FreeSpace space;
    private final Graph graph;
    private final Fan fan;
    private final Sightings sightings;

    public Viewpoint(FreeSpace space) {
        this.space = space;
        this.graph = space.graph();
        this.fan = new Fan(space);
        this.sightings = new Sightings(space, space::dropQ);
    }

    public Viewpoint at(int vertex) {
        fan.turnAbout(vertex);
        return this;
    }

    /** At a world position that is on no edge. */
    public Viewpoint at(Vec position) {
        Vec local = space.frame().local(position);
        fan.turnAbout(local.x(), local.y());
        return this;
    }

    /** The mass in sight of the Gaussian that the map makes standard. */
    public double sees(Whitening map) {
        Vec eye = map.localPoint(new Vec(fan.x(), fan.y()));
        Vec previous = null;
        Vec first = eye;
        double sum = 0;
        int sectors = 2 * fan.count();
        for (int sector = 0; sector < sectors; ) {
            int face = fan.hit(sector);
            int last = sector;
            while (last + 1 < sectors && fan.hit(last + 1) == face) {
                last++;
            }
            Vec from = face == Fan.NONE ? eye : hit(map, face, fan.start(sector));
            Vec to = face == Fan.NONE ? eye : hit(map, face, fan.end(last));
            first = previous == null ? from : first;
            sum += (previous == null ? 0 : triangle(previous, from)) + triangle(from, to);
            previous = to;
            sector = last + 1;
        }
        return previous == null ? 0 : sum + triangle(previous, first);
    }

    /** The mass in sight of the region that the free space has as its q: a triangle for each part of an edge seen. */
    public double seesRegion() {
        sightings.collect(fan);
        DD sum = DD.ZERO;
        for (int i = 0; i < sightings.size(); i++) {
            int half = sightings.half(i);
            PreciseEdge edge = new PreciseEdge(graph, half, fan);
            DD share = edge.crossing(sightings.end(i)).subtract(edge.crossing(sightings.start(i)));
            sum = sum.add(share.multiply(edge.height()).multiply(space.dropQ(half)));
        }
        return sum.doubleValue() / 2;
    }

    private Vec hit(Whitening map, int face, int direction) {
        int a = graph.origin(face);
        int b = graph.target(face);
        if (direction == a || direction == b) {
            return new Vec(map.x[direction], map.y[direction]);
        }
        PreciseEdge edge = new PreciseEdge(graph, face, fan);
        return map.localPoint(edge.pointAt(edge.crossing(direction)));
    }

    private static double triangle(Vec a, Vec b) {
        return Normal.triangle(a.x(), a.y(), b.x(), b.y());
    }
}
