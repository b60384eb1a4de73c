package penumbra.internal.io.imports.plan;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Polygon;

/**
 * The cells that one reaches from beyond the plan without passing an entrance. An entrance is a closed gap that leads,
 * at once or by way of others, to a place at least twice as wide as itself; so a recess in a façade stays outdoors.
 */
final class Outdoors {
    /** An entrance leads to at least this share of the plan's area. */
    private static final double LEAST = 0.005;

    private final BitSet outdoors = new BitSet();
    private final List<Double> entrances = new ArrayList<>();

    /** A way into a cell. */
    private record Step(int from, int to, double width) {}

    Outdoors(PlanCells cells) {
        List<Step> steps = widestWays(cells);
        double[] widestBehind = new double[cells.count()];
        double[] areaBehind = new double[cells.count()];
        double all = IntStream.range(0, cells.count())
                .mapToDouble(i -> cells.cell(i).getArea())
                .sum();
        for (int i = steps.size() - 1; i >= 0; i--) {
            Step step = steps.get(i);
            Polygon cell = cells.cell(step.to);
            widestBehind[step.to] = Math.max(widestBehind[step.to], 2 * cell.getArea() / cell.getLength());
            areaBehind[step.to] += cell.getArea();
            if (step.from != PlanCells.BEYOND) {
                areaBehind[step.from] += areaBehind[step.to];
                widestBehind[step.from] = Math.max(widestBehind[step.from], widestBehind[step.to]);
            }
        }
        for (Step step : steps) {
            if (step.from == PlanCells.BEYOND || outdoors.get(step.from)) {
                if (widestBehind[step.to] >= step.width && areaBehind[step.to] >= LEAST * all) {
                    entrances.add(step.width);
                } else {
                    outdoors.set(step.to);
                }
            }
        }
    }

    /** For each cell that can be reached, the last step of the widest way to it, after the steps before that one. */
    private static List<Step> widestWays(PlanCells cells) {
        Map<Integer, List<Step>> exits = new HashMap<>();
        for (PlanCells.Border border : cells.borders()) {
            PlanEdge edge = border.edge();
            if (edge.kind().isGap() || edge.kind() == PlanEdge.Kind.HULL) {
                double width = edge.kind().isGap() ? edge.gap() : Double.POSITIVE_INFINITY;
                for (Step step : List.of(
                        new Step(border.left(), border.right(), width),
                        new Step(border.right(), border.left(), width))) {
                    exits.computeIfAbsent(step.from, cell -> new ArrayList<>()).add(step);
                }
            }
        }
        PriorityQueue<Step> next = new PriorityQueue<>(Comparator.comparingDouble(step -> -step.width));
        next.addAll(exits.getOrDefault(PlanCells.BEYOND, List.of()));
        BitSet reached = new BitSet();
        List<Step> steps = new ArrayList<>();
        while (!next.isEmpty()) {
            Step step = next.remove();
            if (step.to != PlanCells.BEYOND && !reached.get(step.to)) {
                reached.set(step.to);
                steps.add(step);
                next.addAll(exits.getOrDefault(step.to, List.of()));
            }
        }
        return steps;
    }

    boolean has(int cell) {
        return cell == PlanCells.BEYOND || outdoors.get(cell);
    }

    /** The width of each entrance that was closed. */
    List<Double> entrances() {
        return entrances;
    }
}
