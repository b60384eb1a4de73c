package penumbra.internal.probability.segments;

import java.util.Arrays;
import java.util.function.Function;
import org.apache.commons.numbers.core.DD;
import penumbra.internal.geometry.Fan;
import penumbra.internal.geometry.FreeSpace;
import penumbra.internal.geometry.Graph;
import penumbra.internal.geometry.Sightings;
import penumbra.internal.probability.pairs.Estimate;
import penumbra.internal.scene.Sight;
import penumbra.internal.work.Parallel;
import penumbra.internal.work.Work;

/**
 * Two densities that are constant between polygon edges, in closed form: the sum of the {@link SeamTerms} about every
 * vertex. It takes O(n² log n + k) time for k terms, and k = O(c n²) if no line crosses more than c of the regions'
 * edges in free space. So k = O(n²) for convex regions and for the degree of convexity.
 */
public final class RegionPair {
    private static final int ROUNDS = 3;

    private final FreeSpace space;
    private final Graph graph;
    private final Fan fan;
    private final Sightings ofP;
    private final Sightings ofQ;
    private final SeamTerms terms;
    private int[] blockedSide = new int[0];

    private RegionPair(FreeSpace space, Function<Fan, SeamTerms> kind) {
        this.space = space;
        this.graph = space.graph();
        fan = new Fan(space);
        ofP = new Sightings(space, space::dropP);
        ofQ = new Sightings(space, space::dropQ);
        terms = kind.apply(fan);
    }

    /** In doubles, and again in double-doubles if the rounding could exceed the tolerance. */
    public static Estimate probability(FreeSpace space, double tolerance, Work work) {
        double[] roundings = new double[space.graph().vertexCount()];
        double value = sum(space, fan -> new FastTerms(space.graph(), fan), roundings, work);
        double rounding = Arrays.stream(roundings).sum() / 6;
        if (rounding <= tolerance) {
            return new Estimate(value, rounding);
        }
        return new Estimate(
                sum(space, fan -> new PreciseTerms(space.graph(), fan), roundings, work), rounding * PreciseTerms.GAIN);
    }

    /** With a range or a view. If the terms' errors add up to too much, all are done again more finely. */
    static Estimate probability(FreeSpace space, Sight sight, double tolerance, Work work) {
        double[] errors = new double[space.graph().vertexCount()];
        double threshold = tolerance / (errors.length + 1);
        for (int round = 1; ; round++) {
            double accepted = threshold;
            double value = sum(space, fan -> new LimitedTerms(space, fan, sight, accepted), errors, work);
            double error = Arrays.stream(errors).sum() / 6;
            if (error <= tolerance || round == ROUNDS) {
                return new Estimate(value, error);
            }
            threshold *= tolerance / error / 4;
        }
    }

    private static double sum(FreeSpace space, Function<Fan, SeamTerms> kind, double[] roundings, Work work) {
        DD[] sums = new DD[roundings.length];
        Parallel.forEach(sums.length, 8, work, () -> {
            RegionPair pair = new RegionPair(space, kind);
            return v -> {
                pair.terms.reset();
                pair.addAbout(v);
                sums[v] = DD.ofSum(pair.terms.high(), pair.terms.low());
                roundings[v] = pair.terms instanceof FastTerms fast ? fast.error() : 0;
            };
        });
        return Arrays.stream(sums).reduce(DD.ZERO, DD::add).doubleValue() / 6;
    }

    private void addAbout(int vertex) {
        boolean endsEdge = false;
        boolean isCorner = false;
        for (int i = 0; i < graph.degree(vertex); i++) {
            int spoke = graph.spoke(vertex, i);
            endsEdge |= space.dropP(spoke) != 0 || space.dropP(spoke ^ 1) != 0;
            isCorner |= space.isOpaque(spoke);
        }
        if (!endsEdge && !isCorner) {
            return;
        }
        fan.turnAbout(vertex);
        ofQ.collect(fan);
        for (int i = 0; endsEdge && i < fan.degree(); i++) {
            addEnds(fan.spoke(i));
        }
        if (isCorner && findTangents()) {
            ofP.collect(fan);
            addSeams();
        }
    }

    /** The lines through the end of a spoke, which leave from whichever side of it is not shut off by another. */
    private void addEnds(int spoke) {
        int known = -1;
        int e = Fan.NONE;
        for (int i = 0; i < ofQ.size(); i++) {
            if (ofQ.sector(i) != known) {
                known = ofQ.sector(i);
                e = sideFacing(spoke, known);
            }
            if (e != Fan.NONE) {
                double weight = space.dropP(e) * space.dropQ(ofQ.half(i));
                terms.addEnd(e, ofQ.half(i), ofQ.start(i), ofQ.end(i), e == spoke ? -weight : weight);
            }
        }
    }

    private int sideFacing(int spoke, int sector) {
        int turn = fan.turnTo(sector, spoke);
        for (int i = 0; i < fan.degree(); i++) {
            int other = fan.turnTo(sector, fan.spoke(i));
            if (space.isOpaque(fan.spoke(i)) && other > 0 == turn > 0 && Math.abs(other) < Math.abs(turn)) {
                return Fan.NONE;
            }
        }
        int e = turn > 0 ? spoke ^ 1 : spoke;
        return space.dropP(e) == 0 ? Fan.NONE : e;
    }

    /** Marks each sector 1 if opaque spokes lie on its left only, −1 if on its right only, and else 0. */
    private boolean findTangents() {
        blockedSide = new int[2 * fan.count()];
        boolean any = false;
        for (int sector = 0; sector < blockedSide.length; sector++) {
            int left = 0;
            int right = 0;
            for (int i = 0; i < fan.degree(); i++) {
                if (space.isOpaque(fan.spoke(i))) {
                    left |= fan.turnTo(sector, fan.spoke(i)) > 0 ? 1 : 0;
                    right |= fan.turnTo(sector, fan.spoke(i)) < 0 ? 1 : 0;
                }
            }
            blockedSide[sector] = fan.hit(sector) == Fan.NONE ? 0 : left - right;
            any |= blockedSide[sector] != 0;
        }
        return any;
    }

    /** Joins q's edges ahead with p's edges behind, wherever one tangent line sees both. */
    private void addSeams() {
        Arc[] ahead = arcs(ofQ, false);
        Arc[] behind = arcs(ofP, true);
        for (int i = 0, j = 0; i < ahead.length && j < behind.length; ) {
            if (ahead[i].from <= behind[j].from) {
                for (int k = j; k < behind.length && behind[k].from <= ahead[i].to; k++) {
                    addSeam(behind[k], ahead[i]);
                }
                i++;
            } else {
                for (int k = i; k < ahead.length && ahead[k].from <= behind[j].to; k++) {
                    addSeam(behind[j], ahead[k]);
                }
                j++;
            }
        }
    }

    /** A sighting, with a slightly generous range of keys that sets the sectors apart. */
    private record Arc(int half, int sector, int start, int end, double from, double to) {}

    private Arc[] arcs(Sightings sightings, boolean behind) {
        Arc[] arcs = new Arc[sightings.size()];
        int count = 0;
        for (int i = 0; i < arcs.length; i++) {
            int sector = behind ? fan.opposite(sightings.sector(i)) : sightings.sector(i);
            if (blockedSide[sector] != 0) {
                int start = sightings.start(i);
                int end = sightings.end(i);
                double base = 2.0 * sector;
                arcs[count++] = new Arc(
                        sightings.half(i),
                        sector,
                        start,
                        end,
                        base + (fan.key(start) - 1e-15),
                        base + (fan.key(end) + 1e-15));
            }
        }
        Arc[] tangent = Arrays.copyOf(arcs, count);
        Arrays.sort(tangent, (a, b) -> Double.compare(a.from, b.from));
        return tangent;
    }

    /** A higher s moves the line to the right, so the visible side is that of the lower s if the right is blocked. */
    private void addSeam(Arc e, Arc f) {
        int from = fan.compare(e.start, f.start) > 0 ? e.start : f.start;
        int to = fan.compare(e.end, f.end) < 0 ? e.end : f.end;
        if (fan.compare(from, to) < 0) {
            terms.addSeam(e.half, f.half, from, to, -blockedSide[f.sector] * space.dropP(e.half) * space.dropQ(f.half));
        }
    }
}
