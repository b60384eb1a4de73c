package penumbra.internal.probability.lines;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import penumbra.internal.work.Parallel;
import penumbra.internal.work.Work;

/**
 * Integrates a continuous function with the period π and many small kinks: the pairs of one direction.
 *
 * <p>It starts with equal steps and halves them where needed. A new node adds its <b>detail</b>, the difference from what
 * six coarser nodes predict, times its step (Deslauriers and Dubuc's interpolation). With equal steps throughout, that is
 * the trapezoid rule. The finest details estimate the error. Two guards cover what falls between the nodes:
 *
 * <ul>
 *   <li>A beam through two slits that fits between nodes is no higher than it is wide, times the {@link CommonLines#disparity}.
 *       Its mass counts towards the error, unless all the directions of such beams are probed.
 *   <li>Many parallel beams can add up to more. Their directions are <b>probed</b>, and a probe that differs from its
 *       prediction counts as a detail.
 * </ul>
 */
final class DirectionRule {
    private static final int COARSE = 20;
    private static final int LEVELS = 44;
    private static final long FIRST_STEP = 1L << LEVELS;
    private static final long PERIOD = COARSE * FIRST_STEP;

    /** The first node, an irrational share of a step on, so that none lies in a direction that people draw. */
    private static final double START = -Math.PI / 2 + (Math.sqrt(2) - 1) * Math.PI / COARSE;

    /** Lagrange's weights at the middle of six equally spaced nodes. */
    private static final double[] STENCIL = {3 / 256.0, -25 / 256.0, 150 / 256.0, 150 / 256.0, -25 / 256.0, 3 / 256.0};

    /**
     * The error is a multiple of the root of the summed squares of the finest details. While the integrand looks like
     * white noise, that root is 1.3 standard errors and falls by √2 with a halving. Once kinks are resolved it falls by 4
     * or more, and was 4 to 17 standard errors on the benchmark scenes. Either multiple leaves four standard errors.
     */
    private static final double NOISE_SAFETY = 3;

    private static final double KINK_SAFETY = 1.5;

    /** The fall with the last halving from which kinks count as resolved. */
    private static final double RESOLVED_FALL = 3.3;

    /** Halving the step divides a kink's error by this. */
    private static final double GAIN = 4;

    /** Refinement stops past this many nodes, which take about 80 MB. No more probes may be asked for either. */
    static final int MOST_NODES = 250_000;

    /** How many numbers of blame are kept with the nodes. Beyond that, a node is evaluated again for the sum. */
    private static final long MOST_KEPT = 4_000_000;

    private final Supplier<DoubleFunction<Tally>> integrands;
    private final Work work;
    private final Map<Long, Node> byPlace = new HashMap<>();
    private final List<Node> nodes = new ArrayList<>();
    private final List<Node> probes = new ArrayList<>();
    private final int owners;
    private int evaluated;

    /** A direction. Its tally is watched through four numbers, so that blame takes no memory per obstacle. */
    private static final class Node {
        private final long place;
        private final long step;
        private final Node[] stencil;
        private Watched watched = new Watched(0, 0, 0, 0);
        private @Nullable Tally tally;
        private double disparity;
        private double innerError;
        private double detail;
        private double weight;
        private double doubt;
        private double unseen;
        private int children;

        Node(long place, long step, Node[] stencil) {
            this.place = place;
            this.step = step;
            this.stencil = stencil;
        }

        double width() {
            return step * (Math.PI / PERIOD);
        }
    }

    /** Blame is summed with each owner at its own point of a circle, so that moving it between two of them shows. */
    private record Watched(double sight, double total, double blameX, double blameY) {
        private static final double GOLDEN_COSINE = Math.cos(Math.PI * (3 - Math.sqrt(5)));
        private static final double GOLDEN_SINE = Math.sin(Math.PI * (3 - Math.sqrt(5)));

        static Watched of(Tally tally) {
            double x = 0;
            double y = 0;
            for (double blame : tally.blamed) {
                double turned = x * GOLDEN_COSINE - y * GOLDEN_SINE + blame;
                y = x * GOLDEN_SINE + y * GOLDEN_COSINE;
                x = turned;
            }
            return new Watched(tally.sight, tally.total, x, y);
        }

        Watched less(double factor, Watched o) {
            return new Watched(
                    sight - factor * o.sight,
                    total - factor * o.total,
                    blameX - factor * o.blameX,
                    blameY - factor * o.blameY);
        }

        double size() {
            return Math.max(Math.max(Math.abs(sight), Math.abs(total)), Math.sqrt(blameX * blameX + blameY * blameY));
        }
    }

    /** @param integrands makes one function per thread, whose totals integrate to 1 */
    DirectionRule(Supplier<DoubleFunction<Tally>> integrands, int owners, Work work) {
        this.integrands = integrands;
        this.owners = owners;
        this.work = work;
    }

    /** About how many directions the guard against one unseen beam takes. */
    static double directionsToGuard(double budget, double disparity) {
        return 2 * Math.min(Math.sqrt(2 * disparity / budget), 2 / budget);
    }

    /**
     * @param probed parameters to probe
     * @param complete whether they hold every direction in which a beam can peak
     * @param caution a further factor on the error that the details suggest
     */
    Tally integrate(double budget, double[] probed, boolean complete, double caution) {
        for (long place = 0; place < PERIOD; place += FIRST_STEP / 2) {
            node(place);
        }
        for (double u : probed) {
            probes.add(new Node(Math.floorMod(Math.round((u - START) / Math.PI * PERIOD), PERIOD), 0, new Node[0]));
        }
        evaluate(probes, work.part(0, 0));
        double done = 0;
        while (true) {
            double next = done + (1 - done) / 8;
            evaluate(nodes.subList(evaluated, nodes.size()), work.part(done, next));
            done = next;
            predict();
            List<Node> leaves = leaves(complete);
            double missing = Math.abs(1
                    - nodes.stream()
                            .mapToDouble(n -> n.weight * n.watched.total)
                            .sum());
            double inner = nodes.stream()
                    .mapToDouble(n -> Math.abs(n.weight) * n.innerError)
                    .sum();
            double unseen =
                    leaves.stream().mapToDouble(leaf -> leaf.unseen).max().orElse(0);
            // A scene in which much is parallel can resonate with the steps, and then only seems resolved.
            double safety = caution * (complete || probes.isEmpty() ? safety(leaves) : NOISE_SAFETY);
            double rough = safety
                    * Math.sqrt(leaves.stream()
                            .mapToDouble(leaf -> leaf.doubt * leaf.doubt)
                            .sum());
            double error = Math.max(rough + unseen, missing - inner);
            double allowed = Math.max(budget - inner, Math.max(budget, inner) / 2);
            if (error <= allowed || nodes.size() > MOST_NODES || !refine(leaves, allowed, rough, unseen, safety)) {
                Tally sum = sum();

                sum.error += error;
                return sum;
            }
        }
    }

    /** The node at a place, made with all the coarser ones that predict it if it is new. */
    private Node node(long anywhere) {
        long place = Math.floorMod(anywhere, PERIOD);
        Node node = byPlace.get(place);
        if (node == null) {
            long step = Long.lowestOneBit(place | FIRST_STEP);
            Node[] stencil = new Node[step == FIRST_STEP ? 0 : STENCIL.length];
            Arrays.setAll(stencil, i -> node(place + (2 * i - 5) * step));
            node = new Node(place, step, stencil);
            node.weight = node.width();
            for (int i = 0; i < stencil.length; i++) {
                stencil[i].weight -= STENCIL[i] * node.width();
                stencil[i].children += (i == 2 || i == 3) && stencil[i].step == 2 * step ? 1 : 0;
            }
            byPlace.put(place, node);
            nodes.add(node);
        }
        return node;
    }

    private void evaluate(List<Node> batch, Work part) {
        long room = MOST_KEPT / (owners + 1) - evaluated;
        Parallel.forEach(batch.size(), 1 + batch.size() / 256, part, () -> {
            DoubleFunction<Tally> integrand = integrands.get();
            return i -> {
                Node node = batch.get(i);
                Tally tally = integrand.apply(parameter(node));
                node.watched = Watched.of(tally);
                node.disparity = tally.disparity;
                node.innerError = tally.error;
                node.tally = i < room && node.step > 0 ? tally : null;
            };
        });
    }

    private static double parameter(Node node) {
        return START + node.place * (Math.PI / PERIOD);
    }

    private void predict() {
        for (; evaluated < nodes.size(); evaluated++) {
            Node node = nodes.get(evaluated);
            Watched rest = node.watched;
            for (int i = 0; i < node.stencil.length; i++) {
                rest = rest.less(STENCIL[i], node.stencil[i].watched);
            }
            node.detail = rest.size();
        }
    }

    /** The nodes that lack a finer one on some side. A detail can vanish by chance, so those of neighbours count too. */
    private List<Node> leaves(boolean complete) {
        List<Node> leaves = new ArrayList<>();
        for (Node node : nodes) {
            if (node.step < FIRST_STEP && node.children < 2) {
                double detail = node.detail;
                for (int sense = -1; sense <= 1; sense += 2) {
                    Node neighbour = byPlace.get(Math.floorMod(node.place + 2 * sense * node.step, PERIOD));
                    detail = neighbour == null ? detail : Math.max(detail, neighbour.detail);
                }
                double mass = node.width() * Math.max(node.stencil[2].watched.total, node.stencil[3].watched.total);
                node.doubt = detail * node.width();
                node.unseen = complete ? 0 : mass * Math.min(1, mass * node.disparity / 2);
                leaves.add(node);
            }
        }
        probes.forEach(this::compare);
        return leaves;
    }

    private static double safety(List<Node> leaves) {
        double fine = 0;
        double coarse = 0;
        for (Node leaf : leaves) {
            Node parent = leaf.stencil[leaf.stencil[2].step == 2 * leaf.step ? 2 : 3];
            if (parent.step < FIRST_STEP) {
                coarse += Math.pow(parent.detail * parent.width(), 2) / 2;
            }
            fine += Math.pow(leaf.detail * leaf.width(), 2);
        }
        double fall = coarse > 0 ? Math.sqrt(coarse / fine) : 0;
        return Math.max(KINK_SAFETY, Math.min(NOISE_SAFETY, KINK_SAFETY * RESOLVED_FALL / fall));
    }

    private void compare(Node probe) {
        Node leaf = node(probe.place & -FIRST_STEP | FIRST_STEP / 2);
        while (leaf.step > 1) {
            Node finer = byPlace.get(probe.place & -leaf.step | leaf.step / 2);
            if (finer == null) {
                break;
            }
            leaf = finer;
        }
        double x = (double) (probe.place - leaf.place) / leaf.step;
        Watched rest = probe.watched;
        for (int i = 0; i < STENCIL.length; i++) {
            double lagrange = 1;
            for (int j = 0; j < STENCIL.length; j++) {
                lagrange *= j == i ? 1 : (x - (2 * j - 5)) / (2 * (i - j));
            }
            rest = rest.less(lagrange, leaf.stencil[i].watched);
        }
        leaf.doubt = Math.max(leaf.doubt, rest.size() * leaf.width());
    }

    /** Halves the steps that are expected to bring the error down to what is allowed; false if none can be halved. */
    private boolean refine(List<Node> leaves, double allowed, double rough, double unseen, double safety) {
        int before = nodes.size();
        if (rough + unseen <= allowed) {
            // Some mass has not been found at all, so nothing tells where to look.
            long widest = leaves.stream().mapToLong(leaf -> leaf.step).max().orElseThrow();
            leaves.stream().filter(leaf -> leaf.step == widest).forEach(this::halve);
            return nodes.size() > before;
        }
        double forUnseen = Math.max(allowed / 3, allowed - rough);
        leaves.stream().filter(leaf -> leaf.unseen > forUnseen).forEach(this::halve);
        double aim = 0.85 * (allowed - Math.min(unseen, forUnseen)) / safety;
        double excess = rough * rough / (safety * safety) - aim * aim;
        leaves.sort(Comparator.comparingDouble(leaf -> -leaf.doubt));
        for (Node leaf : leaves) {
            if (excess <= 0 || leaf.doubt < leaves.get(0).doubt / (GAIN * GAIN)) {
                break;
            }
            excess -= leaf.doubt * leaf.doubt * (1 - 1 / (GAIN * GAIN));
            halve(leaf);
        }
        return nodes.size() > before;
    }

    private void halve(Node leaf) {
        if (leaf.step > 1) {
            node(leaf.place - leaf.step / 2);
            node(leaf.place + leaf.step / 2);
        }
    }

    private Tally sum() {
        Tally sum = new Tally(owners);
        int batch = (int) Math.max(2, MOST_KEPT / (owners + 1) / 4);
        for (int first = 0; first < nodes.size(); first += batch) {
            List<Node> some = nodes.subList(first, Math.min(nodes.size(), first + batch));
            List<Node> lacking =
                    some.stream().filter(node -> node.tally == null).toList();
            Parallel.forEach(lacking.size(), 1, work.part(1, 1), () -> {
                DoubleFunction<Tally> integrand = integrands.get();
                return i -> lacking.get(i).tally = integrand.apply(parameter(lacking.get(i)));
            });
            for (Node node : some) {
                sum.add(node.weight, Objects.requireNonNull(node.tally));
                node.tally = null;
            }
        }
        return sum;
    }
}
