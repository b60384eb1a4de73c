package penumbra.internal.io.imports.plan;

import java.util.Comparator;
import java.util.List;

/**
 * Tells walls from rooms by their width, on the scale that the plan itself gives.
 *
 * @param limit an area that is narrower than this is no place to stand
 * @param doubleLines whether most of the line work is the two sides of thin bands
 */
record WallThickness(double limit, boolean doubleLines) {
    /** As a share of the widest room, the limit for walls drawn as one line, and the most that a band may have. */
    private static final double SINGLE = 0.1;

    private static final double THICKEST = 0.35;

    /** The least and the greatest limit, as shares of a door's leaf. */
    private static final double LEAF = 0.55;

    private static final double MOST_LEAF = 0.75;

    /**
     * @param indoors the enclosed regions that may be walls, filled ones included
     * @param room the width of the widest room
     * @param leaf the usual length of a door's leaf, or 0
     * @param lineLength that of all lines that block
     */
    static WallThickness of(
            PlanCells cells, List<PlanCells.Region> indoors, double room, double leaf, double lineLength) {
        List<PlanCells.Region> bands = indoors.stream()
                .filter(region -> region.isElongated() && region.width() < THICKEST * room)
                .sorted(Comparator.comparingDouble(PlanCells.Region::width).reversed())
                .toList();
        double length = bands.stream().mapToDouble(band -> band.perimeter).sum();
        double thickness = 0;
        double passed = 0;
        // The walls' thickness is that of the widest tenth. A room full of furniture measures like a band, but is none.
        for (int i = 0; i < bands.size() && passed < length / 10; i++) {
            PlanCells.Region band = bands.get(i);
            if (band.cells.size() > 1 && cells.hasRoom(band, 0.75 * band.width())) {
                length -= band.perimeter;
            } else {
                thickness = band.width();
                passed += band.perimeter;
            }
        }
        boolean doubleLines = length > lineLength / 2;
        double byBands = doubleLines ? Math.min(1.5 * thickness, THICKEST * room) : 0;
        double byDoors = Math.min(LEAF * leaf, room / 2);
        if (leaf > 0) {
            return new WallThickness(Math.max(Math.min(byBands, MOST_LEAF * leaf), byDoors), doubleLines);
        }
        return new WallThickness(doubleLines ? byBands : SINGLE * room, doubleLines);
    }

    /** Whether one can step over an edge. A gap as narrow as a wall is thick is that wall's open end, or a slip. */
    boolean isPassable(PlanEdge edge) {
        return !edge.kind().blocks() && (edge.kind() != PlanEdge.Kind.END_GAP || edge.gap() >= 0.7 * limit);
    }
}
