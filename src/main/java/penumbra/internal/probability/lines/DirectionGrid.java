package penumbra.internal.probability.lines;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import penumbra.internal.work.Parallel;
import penumbra.internal.work.Work;

/**
 * Holds the directions at which a function with the period π is known: equal steps, any of which can be halved. A new node
 * adds its <b>detail</b>, the difference from what six coarser nodes predict, times its step (Deslauriers and Dubuc's
 * interpolation). With equal steps throughout, that is the trapezoid rule. A <b>probe</b> is a direction between the nodes
 * that is compared with them, and does not count towards the sum. A <b>control</b> is a probe at no special direction.
 */
final class DirectionGrid {
    private static final long FIRST_STEP = 1L << 44;

    /** The first node lies this irrational share of a step on, so that none lies in a direction that people draw. */
    private static final double SHIFT = Math.sqrt(2) - 1;

    /** Lagrange's weights at the middle of six equally spaced nodes. */
    private static final double[] STENCIL = {3 / 256.0, -25 / 256.0, 150 / 256.0, 150 / 256.0, -25 / 256.0, 3 / 256.0};

    /** How many numbers of blame are kept with the nodes. Beyond that, a node is evaluated again for the sum. */
    private static final long MOST_KEPT = 4_000_000;

    private final Supplier<DoubleFunction<Tally>> integrands;
    private final int owners;
    private final boolean parallel;
    private final long period;
    private final double start;
    private final Map<Long, Node> byPlace = new HashMap<>();
    private final List<Node> nodes = new ArrayList<>();
    private final List<Node> probes = new ArrayList<>();
    private final List<Node> controls = new ArrayList<>();
    private int evaluated;

    /** A direction. Its tally is watched through five numbers, so that blame takes no memory per obstacle. */
    private static final class Node {
        private final long place;
        private final long step;
        private final Node[] stencil;
        private Watched watched = new Watched(0, 0, 0, 0, 0);
        private @Nullable Tally tally;
        private double disparity;
        private double innerError;
        private double detail;
        private double detailOfTotal;
        private double weight;
        private int children;

        Node(long place, long step, Node[] stencil) {
            this.place = place;
            this.step = step;
            this.stencil = stencil;
        }
    }

    /** The two steps beside a node that lacks a finer one on some side. */
    static final class Leaf {
        /** That of one step. */
        final double width;

        /** The node's detail, and that of the coarser node beside it, each times its step. */
        double detail;

        double coarserDetail;

        /** The largest detail of the node and its neighbours, times the step. One alone can vanish by chance. */
        double doubt;

        /** The same for the mass of all pairs and of those out of range, in which no obstacle has a say. */
        double doubtOfTotal;

        /** The most by which a probe within these steps differs from its prediction, times the step. */
        double surprise;

        /** The same for a control. */
        double control;

        /** The mass of all pairs in one step, and their {@link CommonLines#disparity}. */
        double mass;

        double disparity;

        private final Node node;

        private Leaf(Node node, double width) {
            this.node = node;
            this.width = width;
        }
    }

    /** Blame is summed with each owner at its own point of a circle, so that moving it between two of them shows. */
    private record Watched(double sight, double total, double far, double blameX, double blameY) {
        private static final double GOLDEN_COSINE = Math.cos(Math.PI * (3 - Math.sqrt(5)));
        private static final double GOLDEN_SINE = Math.sin(Math.PI * (3 - Math.sqrt(5)));

        static Watched of(Tally tally) {
            double x = tally.buried;
            double y = tally.outOfView;
            for (double blame : tally.blamed) {
                double turned = x * GOLDEN_COSINE - y * GOLDEN_SINE + blame;
                y = x * GOLDEN_SINE + y * GOLDEN_COSINE;
                x = turned;
            }
            return new Watched(tally.sight, tally.total, tally.outOfRange, x, y);
        }

        Watched less(double factor, Watched o) {
            return new Watched(
                    sight - factor * o.sight,
                    total - factor * o.total,
                    far - factor * o.far,
                    blameX - factor * o.blameX,
                    blameY - factor * o.blameY);
        }

        double size() {
            return Math.max(Math.max(Math.abs(sight), sizeOfTotal()), Math.sqrt(blameX * blameX + blameY * blameY));
        }

        double sizeOfTotal() {
            return Math.max(Math.abs(total), Math.abs(far));
        }
    }

    /**
     * @param integrands makes one function per thread, whose totals integrate to 1
     * @param steps how many to start with: a multiple of 4
     * @param parallel whether other threads may help
     */
    DirectionGrid(Supplier<DoubleFunction<Tally>> integrands, int owners, int steps, boolean parallel) {
        this.integrands = integrands;
        this.owners = owners;
        this.parallel = parallel;
        period = steps / 4 * FIRST_STEP;
        start = -Math.PI / 2 + SHIFT * Math.PI / steps;
        for (long place = 0; place < period; place += FIRST_STEP / 4) {
            node(place);
        }
    }

    int size() {
        return nodes.size();
    }

    private double angle(long steps) {
        return steps * (Math.PI / period);
    }

    /** The low bits of a place are all zero, which a hash table does not like. */
    private static long key(long place) {
        return place * 0x9E3779B97F4A7C15L;
    }

    private @Nullable Node find(long anywhere) {
        return byPlace.get(key(Math.floorMod(anywhere, period)));
    }

    /** The node at a place, made with all the coarser ones that predict it if it is new. */
    private Node node(long anywhere) {
        Node node = find(anywhere);
        if (node == null) {
            long place = Math.floorMod(anywhere, period);
            long step = Long.lowestOneBit(place | FIRST_STEP);
            Node[] stencil = new Node[step == FIRST_STEP ? 0 : STENCIL.length];
            node = new Node(place, step, stencil);
            node.weight = angle(step);
            for (int i = 0; i < stencil.length; i++) {
                stencil[i] = node(place + (2 * i - 5) * step);
                stencil[i].weight -= STENCIL[i] * angle(step);
                stencil[i].children += (i == 2 || i == 3) && stencil[i].step == 2 * step ? 1 : 0;
            }
            byPlace.put(key(place), node);
            nodes.add(node);
        }
        return node;
    }

    /** Nothing happens if the steps are as fine as they can be. */
    void halve(Leaf leaf) {
        if (leaf.node.step > 1) {
            node(leaf.node.place - leaf.node.step / 2);
            node(leaf.node.place + leaf.node.step / 2);
        }
    }

    void probe(double[] ofProbes, double[] ofControls, Work work) {
        Arrays.stream(ofProbes).mapToObj(this::between).forEach(probes::add);
        Arrays.stream(ofControls).mapToObj(this::between).forEach(controls::add);
        evaluate(Stream.concat(probes.stream(), controls.stream()).toList(), 0, work);
    }

    private Node between(double parameter) {
        return new Node(Math.floorMod(Math.round((parameter - start) / Math.PI * period), period), 0, new Node[0]);
    }

    /** Evaluates the new nodes, and tells how things stand. */
    List<Leaf> leaves(Work work) {
        evaluate(nodes.subList(evaluated, nodes.size()), MOST_KEPT / (owners + 1) - evaluated, work);
        for (; evaluated < nodes.size(); evaluated++) {
            Node node = nodes.get(evaluated);
            Watched rest = node.watched;
            for (int i = 0; i < node.stencil.length; i++) {
                rest = rest.less(STENCIL[i], node.stencil[i].watched);
            }
            node.detail = rest.size();
            node.detailOfTotal = rest.sizeOfTotal();
        }
        List<Leaf> leaves = new ArrayList<>();
        Map<Node, Leaf> ofNode = new HashMap<>();
        for (Node node : nodes) {
            if (node.step < FIRST_STEP && node.children < 2) {
                Leaf leaf = leaf(node);
                leaves.add(leaf);
                ofNode.put(node, leaf);
            }
        }
        for (Node probe : probes) {
            Leaf leaf = Objects.requireNonNull(ofNode.get(finestAround(probe.place)));
            Watched off = difference(probe, leaf);
            leaf.surprise = Math.max(leaf.surprise, off.size() * leaf.width);
            leaf.doubtOfTotal = Math.max(leaf.doubtOfTotal, Math.abs(off.far) * leaf.width);
            leaf.mass = Math.max(leaf.mass, probe.watched.total * leaf.width);
        }
        for (Node control : controls) {
            Leaf leaf = Objects.requireNonNull(ofNode.get(finestAround(control.place)));
            leaf.control = Math.max(leaf.control, difference(control, leaf).size() * leaf.width);
        }
        return leaves;
    }

    private void evaluate(List<Node> batch, long kept, Work work) {
        Parallel.forEach(batch.size(), 1 + batch.size() / (parallel ? 256 : 1), work, () -> {
            DoubleFunction<Tally> integrand = integrands.get();
            return i -> {
                work.check();
                Node node = batch.get(i);
                Tally tally = integrand.apply(start + angle(node.place));
                node.watched = Watched.of(tally);
                node.disparity = tally.disparity;
                node.innerError = tally.error;
                node.tally = i < kept ? tally : null;
            };
        });
    }

    private Leaf leaf(Node node) {
        Leaf leaf = new Leaf(node, angle(node.step));
        Node before = node.stencil[2];
        Node after = node.stencil[3];
        Node parent = before.step == 2 * node.step ? before : after;
        leaf.detail = node.detail * leaf.width;
        leaf.coarserDetail = parent.detail * 2 * leaf.width;
        for (int sense = -1; sense <= 1; sense++) {
            Node near = sense == 0 ? node : find(node.place + 2 * sense * node.step);
            if (near != null) {
                leaf.doubt = Math.max(leaf.doubt, near.detail * leaf.width);
                leaf.doubtOfTotal = Math.max(leaf.doubtOfTotal, near.detailOfTotal * leaf.width);
            }
        }
        leaf.mass = leaf.width * Math.max(node.watched.total, Math.max(before.watched.total, after.watched.total));
        leaf.disparity = node.disparity;
        return leaf;
    }

    private Node finestAround(long place) {
        Node finest = node(place & -FIRST_STEP | FIRST_STEP / 2);
        while (finest.step > 1) {
            Node finer = find(place & -finest.step | finest.step / 2);
            if (finer == null) {
                break;
            }
            finest = finer;
        }
        return finest;
    }

    private static Watched difference(Node probe, Leaf leaf) {
        double x = (double) (probe.place - leaf.node.place) / leaf.node.step;
        Watched rest = probe.watched;
        for (int i = 0; i < STENCIL.length; i++) {
            double lagrange = 1;
            for (int j = 0; j < STENCIL.length; j++) {
                lagrange *= j == i ? 1 : (x - (2 * j - 5)) / (2 * (i - j));
            }
            rest = rest.less(lagrange, leaf.node.stencil[i].watched);
        }
        return rest;
    }

    /** How far the mass of all pairs is from 1. */
    double missing() {
        double total = 0;
        for (Node node : nodes) {
            total += node.weight * node.watched.total;
        }
        return Math.abs(1 - total);
    }

    /** The error that the function's values bring with them. */
    double innerError() {
        double error = 0;
        for (Node node : nodes) {
            error += Math.abs(node.weight) * node.innerError;
        }
        return error;
    }

    /** The integral, with its {@link #innerError}. This ends the grid's use. */
    Tally sum(Work work) {
        Tally sum = new Tally(owners);
        int batch = (int) Math.max(2, MOST_KEPT / (owners + 1) / 4);
        for (int first = 0; first < nodes.size(); first += batch) {
            List<Node> some = nodes.subList(first, Math.min(nodes.size(), first + batch));
            evaluate(some.stream().filter(node -> node.tally == null).toList(), batch, work);
            for (Node node : some) {
                sum.add(node.weight, Objects.requireNonNull(node.tally));
                node.tally = null;
            }
        }
        return sum;
    }
}
