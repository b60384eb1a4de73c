package penumbra.internal.io.imports.meaning;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.linemerge.LineMerger;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import penumbra.internal.io.imports.plan.FloorPlan;
import penumbra.internal.io.imports.plan.PlanDrawing;
import penumbra.internal.io.imports.plan.PlanEdge;
import penumbra.internal.io.imports.plan.PlanFace;
import penumbra.internal.io.imports.plan.PlanFace.Kind;
import penumbra.internal.io.imports.plan.PlanPart;
import penumbra.internal.io.imports.polygons.Faces;
import penumbra.internal.io.imports.polygons.Interior;
import penumbra.internal.io.imports.polygons.ValidPolygons;
import penumbra.internal.io.imports.report.ImportReport;
import penumbra.internal.io.imports.report.ImportReport.Event;
import penumbra.internal.io.imports.report.Remark;
import penumbra.internal.io.imports.shapes.ImportedShapes;
import penumbra.internal.io.imports.shapes.ShapeLabels;
import penumbra.internal.scene.Segment;
import penumbra.internal.scene.Shapes;

/**
 * Lays out a file's shapes as a floor plan. The building is the room, its solid faces and filled shapes are solids, and
 * the lines that have floor on both sides are walls. A plan whose outline does not close has no room.
 */
final class PlanReading {
    /** A circle with less than this share of the plan's area is a column, filled or not. */
    private static final double COLUMN = 0.04;

    /** A roof covers more than this share of the floor. It is not sought among more points than these. */
    private static final double ROOFED = 0.15;

    private static final int ROOF_POINTS = 400;

    private final SceneDraft draft;
    private final ShapeChoices choices;
    private final IntFunction<PlanPart> parts;
    private final List<Geometry> swings;
    private final Map<Integer, PlacedShape> structure = new TreeMap<>();
    private final List<PlacedShape> furniture = new ArrayList<>();
    private final List<PlacedShape> columns = new ArrayList<>();

    /** @param swings the doors' swings in the scene's plane */
    PlanReading(IntFunction<PlanPart> parts, List<Geometry> swings, ShapeChoices choices, SceneDraft draft) {
        this.parts = parts;
        this.swings = swings;
        this.choices = choices;
        this.draft = draft;
    }

    /** @param overhead the lines above the plan, among which may be its roof */
    void lay(List<PlacedShape> pieces, List<Geometry> overhead) {
        sort(pieces);
        PlanPaint paint = paint(List.copyOf(structure.values()));
        FloorPlan plan = read(paint);
        if (plan != null && plan.isFramed()) {
            leaveOutFrame(plan);
            // Floors are told from solids by their share of the building, which the frame was taken for.
            if (structure.values().stream().anyMatch(PlacedShape::isFilled)) {
                paint = paint(List.copyOf(structure.values()));
                plan = read(paint);
            }
        }
        Geometry room = plan == null ? null : plan.room();
        draft.room = room;
        Interior inside = room == null || choices.all() ? null : new Interior(room);
        layFilled(Stream.concat(paint.solids().stream(), columns.stream()).toList(), inside);
        layFurniture(inside);
        if (plan == null) {
            structure.values().forEach(piece -> draft.wall(piece, piece.strokes()));
        } else {
            layLines(plan, paint, inside == null);
            laySolidFaces(plan);
            describe(plan);
            preferRoofed(overhead);
        }
        if (room == null) {
            draft.report.add(Remark.assumption(
                    "No outline closes around the plan, so the scene has no room.",
                    "To make one, give a point on the floor with --inside X,Y."));
        }
    }

    private void sort(List<PlacedShape> pieces) {
        Envelope all = new Envelope();
        pieces.forEach(piece -> all.expandToInclude(piece.box()));
        for (PlacedShape piece : pieces) {
            PlanPart part = part(piece);
            boolean round = piece.disk() != null && part != PlanPart.FLOORING && piece.asked() != Role.WALL;
            if (part == PlanPart.FURNITURE) {
                furniture.add(piece);
            } else if (round && piece.shape().getArea() < COLUMN * all.getArea()
                    || structure.putIfAbsent(piece.index(), piece) != null) {
                // One index has several shapes where lines were asked for as solids.
                columns.add(piece);
            }
        }
    }

    /** What the user asked for, or kept with all the rest, blocks like any line. */
    private PlanPart part(PlacedShape piece) {
        PlanPart part = parts.apply(piece.index());
        return part == PlanPart.FLOORING && (piece.asked() != null || choices.all()) ? PlanPart.OTHER : part;
    }

    private PlanPaint paint(List<PlacedShape> pieces) {
        return new PlanPaint(
                pieces,
                piece -> part(piece) == PlanPart.FLOORING,
                choices.faces().onFloor(),
                PlanDrawing.leaf(swings),
                draft);
    }

    private @Nullable FloorPlan read(PlanPaint paint) {
        List<PlanEdge> edges = new ArrayList<>();
        for (PlacedShape piece : structure.values()) {
            boolean bare = paint.isFloor(piece) && !piece.paint().outlined();
            PlanEdge.Kind kind = switch (bare ? PlanPart.FLOORING : part(piece)) {
                case FLOORING -> PlanEdge.Kind.JOINT;
                case WALL -> PlanEdge.Kind.WALL;
                case DOOR, SWING -> PlanEdge.Kind.DOOR;
                default -> PlanEdge.Kind.LINE;
            };
            Shapes.edges(piece.strokes())
                    .forEach(edge -> edges.add(new PlanEdge(
                            edge, kind, piece.index(), piece.source().curved(), 0)));
        }
        IntPredicate hollow = index -> index >= 0 && piece(index).asked() == Role.WALL;
        PlanDrawing drawing = new PlanDrawing(edges, swings, paint::isFilled, paint::isPaved, hollow);
        return FloorPlan.of(drawing, choices.faces(), choices.all(), draft.repair, draft.work);
    }

    /** The shape with this index, or the first for a face that no shape draws. */
    private PlacedShape piece(int index) {
        PlacedShape piece = structure.get(index);
        return piece != null ? piece : structure.values().iterator().next();
    }

    private void leaveOutFrame(FloorPlan plan) {
        Set<Integer> within =
                plan.sides().stream().map(side -> side.edge().owner()).collect(Collectors.toSet());
        structure.values().stream()
                .filter(piece -> !within.contains(piece.index()))
                .forEach(piece -> draft.leaveOut(piece, Event.FRAME));
        structure.keySet().retainAll(within);
    }

    /** @param inside null to keep them wherever they are */
    private void layFilled(List<PlacedShape> solids, @Nullable Interior inside) {
        DuplicateShapes seen = new DuplicateShapes();
        for (PlacedShape solid : solids) {
            if (solid.shape().isEmpty() || inside != null && !inside.overlaps(solid.shape())) {
                draft.leaveOut(solid, Event.OUTSIDE);
            } else if (seen.firstLike(solid) == null) {
                seen.add(solid);
                draft.solid(solid);
            } else {
                draft.set(solid, Role.SOLID);
            }
        }
    }

    /** Furniture is solid where its lines enclose something, and takes no part in finding the floor. */
    private void layFurniture(@Nullable Interior inside) {
        List<PlacedShape> asSolids = furniture.stream()
                .filter(piece -> piece.asked() != Role.WALL && !piece.isFilled())
                .map(piece -> new PlacedShape(
                        piece.index(), piece.source(), piece.strokes(), piece.strokes(), null, Role.SOLID))
                .toList();
        List<PlacedShape> all = new ArrayList<>(draft.fillLines(asSolids));
        furniture.stream()
                .filter(piece -> piece.asked() == Role.WALL || piece.isFilled())
                .forEach(all::add);
        layFilled(all.stream().filter(PlacedShape::hasArea).toList(), inside);
        for (PlacedShape piece : all.stream().filter(any -> !any.hasArea()).toList()) {
            if (inside == null || inside.lengthHeld(piece.strokes()) > 0) {
                draft.wall(piece, piece.strokes());
            } else {
                draft.leaveOut(piece, Event.OUTSIDE);
            }
        }
    }

    /** @param everywhere whether the lines outside stay too */
    private void layLines(FloorPlan plan, PlanPaint paint, boolean everywhere) {
        Map<Integer, List<FloorPlan.Side>> sides = plan.sides().stream()
                .collect(Collectors.groupingBy(side -> side.edge().owner()));
        Set<Segment> laid = new HashSet<>();
        for (PlacedShape piece : structure.values()) {
            if (paint.isSolid(piece)) {
                continue;
            }
            Set<Kind> beside = EnumSet.noneOf(Kind.class);
            List<Coordinate[]> walls = new ArrayList<>();
            boolean blocks = false;
            for (FloorPlan.Side side : sides.getOrDefault(piece.index(), List.of())) {
                Collections.addAll(beside, side.left(), side.right());
                Segment line = side.edge().segment();
                if (side.edge().kind().blocks() && standsFree(side, everywhere)) {
                    blocks = true;
                    if (!laid.contains(new Segment(line.to(), line.from())) && laid.add(line)) {
                        walls.add(side.edge().coordinates());
                    }
                }
            }
            if (!walls.isEmpty()) {
                draft.wall(piece, joined(walls));
            }
            settle(piece, paint.isFloor(piece), blocks, beside);
        }
    }

    /** Whether a line is neither the room's outline nor the side of a solid. */
    private boolean standsFree(FloorPlan.Side side, boolean everywhere) {
        if (side.left() == Kind.SOLID || side.right() == Kind.SOLID) {
            return false;
        }
        return draft.room == null || side.left() == side.right() && (everywhere || side.left() == Kind.FLOOR);
    }

    private void settle(PlacedShape piece, boolean floor, boolean blocks, Set<Kind> beside) {
        if (!floor && part(piece) == PlanPart.FLOORING) {
            draft.leaveOut(piece, Event.PATTERN);
        } else if (!blocks && !beside.contains(Kind.FLOOR) && !beside.contains(Kind.SOLID)) {
            draft.leaveOut(piece, Event.OUTSIDE);
        } else {
            if (floor) {
                draft.report.add(Event.FLOOR);
            }
            Role unseen = !floor && beside.contains(Kind.SOLID) ? Role.SOLID : Role.ROOM;
            draft.set(piece, blocks ? Role.WALL : unseen);
        }
    }

    /** The stretches end to end, without the vertices at which they were cut. */
    private static Geometry joined(List<Coordinate[]> stretches) {
        Geometry lines = ImportedShapes.lines(stretches);
        if (stretches.size() == 1) {
            return lines;
        }
        LineMerger merger = new LineMerger();
        merger.add(lines);
        Geometry merged =
                Shapes.FACTORY.buildGeometry(merger.getMergedLineStrings()).norm();
        return DouglasPeuckerSimplifier.simplify(
                merged, 1e-9 * merged.getEnvelopeInternal().getDiameter());
    }

    /** Faces of one layer that touch become one solid. */
    private void laySolidFaces(FloorPlan plan) {
        Map<String, List<Polygon>> byLayer = new LinkedHashMap<>();
        Map<String, PlacedShape> first = new HashMap<>();
        plan.solids().forEach((owner, faces) -> {
            ShapeLabels labels = piece(owner).source().labels();
            String key = labels.name() + "\n" + ObstacleNames.group(labels);
            byLayer.computeIfAbsent(key, name -> new ArrayList<>()).addAll(faces);
            first.putIfAbsent(key, piece(owner));
        });
        byLayer.forEach((key, faces) -> Faces.polygons(Faces.united(faces)).forEach(solid -> {
            draft.solidFace(Objects.requireNonNull(first.get(key)), solid);
            draft.report.add(Event.SOLID_FACE);
        }));
    }

    /** Where a floor runs on into a terrace, p and q start on the part that is under a roof. */
    private void preferRoofed(List<Geometry> overhead) {
        if (draft.indoors.isEmpty()
                || overhead.stream().mapToInt(Geometry::getNumPoints).sum() > ROOF_POINTS) {
            return;
        }
        Geometry floor = draft.indoors.get(0);
        List<Geometry> lines = overhead.stream()
                .map(shape -> ImportedShapes.lines(Shapes.outlines(shape)))
                .toList();
        Faces.polygons(Faces.of(lines, draft.repair).shells()).stream()
                .map(roof -> Faces.multi(Faces.polygons(
                        ValidPolygons.overlay(() -> OverlayNGRobust.overlay(floor, roof, OverlayNG.INTERSECTION)))))
                .filter(roofed -> roofed.getArea() > ROOFED * floor.getArea())
                .max(Comparator.comparingDouble(Geometry::getArea))
                .ifPresent(roofed -> draft.indoors.add(0, roofed));
    }

    /** p and q start on the largest floors; a bare garage gives way to a hall with many corners. */
    private void describe(FloorPlan plan) {
        draft.faces = plan.faces();
        draft.faces.stream()
                .filter(face -> face.kind() == Kind.FLOOR)
                .map(PlanFace::shape)
                .sorted(Comparator.comparingDouble(face -> -face.getArea() * StrictMath.log(face.getNumPoints())))
                .limit(3)
                .forEach(draft.indoors::add);
        List<Double> entrances = plan.entrances();
        if (!entrances.isEmpty()) {
            draft.report.add(new Remark(
                    Remark.Kind.CHANGE,
                    "Closed "
                            + ImportReport.count(
                                    entrances.size(), "opening in the outline, ", "openings in the outline, up to ")
                            + ImportReport.brief(Collections.max(entrances)) + " wide.",
                    ""));
        }
    }
}
