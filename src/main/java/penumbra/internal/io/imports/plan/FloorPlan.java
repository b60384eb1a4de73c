package penumbra.internal.io.imports.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import penumbra.internal.io.JsonText;
import penumbra.internal.io.imports.plan.PlanCells.Border;
import penumbra.internal.io.imports.plan.PlanCells.Region;
import penumbra.internal.io.imports.plan.PlanFace.Kind;
import penumbra.internal.io.imports.polygons.Faces;
import penumbra.internal.io.imports.polygons.ValidPolygons;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Vec;
import penumbra.internal.work.Work;

/** The faces of a plan, each taken for floor, solid or outside, and the building that they make. */
public final class FloorPlan {
    /** Unless the buildings hold this share of the line work, no outline closes around the plan. */
    private static final double HELD = 0.4;

    /** A second building has at least this share of the area and of the line work of the first. */
    private static final double ANNEX = 0.25;

    /** What a curve counts for beside a straight line, since trees and symbols are curves. */
    private static final double CURVE = 0.2;

    /** So many lines around several rooms are a building even without a doorway. */
    private static final int MANY = 24;

    private final PlanDrawing drawing;
    private final PlanCells cells;
    private final Outdoors outdoors;
    private FaceKinds faces;
    private boolean closed;
    private boolean framed;

    /** A stretch of one of the file's lines, and what lies on its two sides. */
    public record Side(PlanEdge edge, Kind left, Kind right) {}

    private FloorPlan(PlanDrawing drawing, FaceChoices choices, Work work) {
        this.drawing = drawing;
        cells = new PlanCells(drawing, work);
        outdoors = new Outdoors(cells);
        faces = new FaceKinds(cells, drawing, outdoors::has);
        work.check();
        closed = !choices.inside().isEmpty()
                || keepMainBuildings()
                || !choices.kinds().isEmpty();
        if (!closed) {
            faces = new FaceKinds(cells, drawing, cell -> cell == PlanCells.BEYOND);
        }
    }

    /**
     * Null if the lines enclose no area, not even between them.
     *
     * @param withFrames whether a sheet's frame counts as a building
     * @throws BadInputException if one of the user's points lies in no face
     */
    public static @Nullable FloorPlan of(
            PlanDrawing drawing, FaceChoices choices, boolean withFrames, ValidPolygons repair, Work work) {
        if (PlanEdge.hull(drawing.edges()).getArea() == 0) {
            return null;
        }
        repair.requireFewCrossings(
                drawing.edges().stream().map(PlanEdge::coordinates).toList());
        PlanDrawing noded = drawing.withEdges(PlanEdge.noded(drawing.edges()));
        for (List<PlanEdge> within : withFrames ? List.<List<PlanEdge>>of() : SheetFrames.contents(noded, repair)) {
            FloorPlan plan = new FloorPlan(noded.withEdges(within), choices, work);
            if (plan.isBuilding()
                    && plan.faces.facesAt(choices.inside()).size()
                            == choices.inside().size()) {
                plan.framed = true;
                return plan.follow(choices);
            }
        }
        return new FloorPlan(noded, choices, work).follow(choices);
    }

    /** Whether this is more than a pillar or a piece of furniture in a hall. */
    private boolean isBuilding() {
        if (drawing.edges().stream().anyMatch(edge -> edge.kind() == PlanEdge.Kind.WALL)) {
            return true;
        }
        boolean doorway = cells.borders().stream()
                .anyMatch(border -> border.edge().kind().isGap()
                        && border.edge().gap() > faces.thickness().limit()
                        && (faces.at(border.left()) == Kind.FLOOR || faces.at(border.right()) == Kind.FLOOR));
        int floors = having(Kind.FLOOR).size();
        return closed
                && (doorway
                        || !drawing.swings().isEmpty()
                        || faces.thickness().doubleLines()
                        || floors > 1 && drawing.edges().size() >= MANY);
    }

    /** For each cell, the block of floors and solids that it belongs to. */
    private List<Region> blocks() {
        return cells.regions(
                border -> faces.at(border.left()) != Kind.OUTSIDE && faces.at(border.right()) != Kind.OUTSIDE);
    }

    /** Puts all but the main buildings outside, and says whether those hold enough of the plan. */
    private boolean keepMainBuildings() {
        List<Region> blocks = blocks();
        boolean named = drawing.edges().stream().anyMatch(edge -> edge.kind() == PlanEdge.Kind.WALL);
        Map<Region, Double> weights = new LinkedHashMap<>();
        having(Kind.FLOOR).forEach(face -> weights.put(blocks.get(face.cells.get(0)), 0.0));
        double all = 0;
        for (Border border : cells.borders()) {
            PlanEdge edge = border.edge();
            boolean counts = named ? edge.kind() == PlanEdge.Kind.WALL : edge.owner() >= 0;
            double weight = counts ? edge.length() * (edge.curved() ? CURVE : 1) : 0;
            int cell = faces.at(border.left()) == Kind.OUTSIDE ? border.right() : border.left();
            all += weight;
            if (cell != PlanCells.BEYOND) {
                weights.computeIfPresent(blocks.get(cell), (block, sum) -> sum + weight);
            }
        }
        weights.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::copyOf)
                .ifPresent(main -> weights.entrySet()
                        .removeIf(other -> other.getKey().area < ANNEX * main.getKey().area
                                || other.getValue() < ANNEX * main.getValue()));
        keep(blocks, weights.keySet());
        return weights.values().stream().mapToDouble(weight -> weight).sum() > HELD * all;
    }

    private void keep(List<Region> blocks, Set<Region> kept) {
        faces.kinds().replaceAll((face, kind) -> kept.contains(blocks.get(face.cells.get(0))) ? kind : Kind.OUTSIDE);
    }

    private FloorPlan follow(FaceChoices choices) {
        if (!choices.inside().isEmpty()) {
            walkFrom(choices.inside());
        }
        choices.kinds().forEach((point, kind) -> faces.kinds().put(faceAt(point), kind));
        return this;
    }

    /** One walks through a door even where it is drawn shut. What is then cut off from every floor is outside. */
    private void walkFrom(List<Vec> starts) {
        Set<Region> reached = starts.stream().map(this::faceAt).collect(Collectors.toCollection(HashSet::new));
        List<List<Region>> doors = drawing.doorsteps().stream()
                .map(steps -> faces.facesAt(steps).stream()
                        .filter(face -> faces.kinds().get(face) == Kind.FLOOR)
                        .toList())
                .toList();
        for (int before = 0; reached.size() > before; ) {
            before = reached.size();
            doors.stream().filter(door -> !Collections.disjoint(door, reached)).forEach(reached::addAll);
        }
        faces.kinds().replaceAll((face, kind) -> {
            Kind otherwise = kind == Kind.FLOOR ? Kind.OUTSIDE : kind;
            return reached.contains(face) ? Kind.FLOOR : otherwise;
        });
        List<Region> blocks = blocks();
        keep(blocks, reached.stream().map(face -> blocks.get(face.cells.get(0))).collect(Collectors.toSet()));
    }

    private Region faceAt(Vec point) {
        return faces.facesAt(List.of(point)).stream()
                .findFirst()
                .orElseThrow(() -> new BadInputException("the point " + JsonText.number(point.x()) + ","
                        + JsonText.number(point.y()) + " lies beyond all the lines of the plan"));
    }

    private List<Region> having(Kind kind) {
        return faces.kinds().keySet().stream()
                .filter(face -> faces.kinds().get(face) == kind)
                .toList();
    }

    /** The largest first. */
    public List<PlanFace> faces() {
        return faces.kinds().entrySet().stream()
                .map(entry -> new PlanFace(cells.shape(entry.getKey()), entry.getValue()))
                .toList();
    }

    /** The floors and solids as one area; null if no outline closes, or there is no floor. */
    public @Nullable Geometry room() {
        return !closed || having(Kind.FLOOR).isEmpty()
                ? null
                : Faces.united(IntStream.range(0, cells.count())
                        .filter(cell -> faces.at(cell) != Kind.OUTSIDE)
                        .mapToObj(cells::cell)
                        .toList());
    }

    /** The solid faces that no filled shape covers, by the index of the shape that draws most of each, or −1. */
    public Map<Integer, List<Polygon>> solids() {
        Map<Integer, List<Polygon>> solids = new TreeMap<>();
        having(Kind.SOLID).stream()
                .filter(face -> !faces.isFilled(face))
                .forEach(face -> solids.computeIfAbsent(faces.owner(face), owner -> new ArrayList<>())
                        .addAll(Faces.polygons(cells.shape(face))));
        return solids;
    }

    /** Every stretch of the file's lines but those of a frame. */
    public List<Side> sides() {
        return cells.drawn().stream()
                .map(border -> new Side(border.edge(), faces.at(border.left()), faces.at(border.right())))
                .toList();
    }

    /** Whether a frame around the building was set aside. */
    public boolean isFramed() {
        return framed;
    }

    /** The width of each opening that was closed to find the outline. */
    public List<Double> entrances() {
        return closed ? outdoors.entrances() : List.of();
    }
}
