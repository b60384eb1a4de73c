package penumbra.internal.io.imports.plan;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import penumbra.internal.io.imports.shapes.FileShape;
import penumbra.internal.io.imports.shapes.ImportedShapes;
import penumbra.internal.io.imports.shapes.ShapeGroup;
import penumbra.internal.io.imports.shapes.ShapePaint;
import penumbra.internal.work.Work;

/** What each shape of a plan depicts, as told by its names, its line type and its form. */
public final class PlanParts {
    private final List<FileShape> shapes;
    private final PlanPart[] parts;
    private final DoorSwings swings;

    public PlanParts(List<FileShape> shapes, Work work) {
        this.shapes = shapes;
        parts = byNames(shapes);
        for (int i = 0; i < parts.length; i++) {
            ShapePaint paint = shapes.get(i).paint();
            if (paint.dashed() && !paint.filled() && parts[i].compareTo(PlanPart.DASHED) > 0) {
                parts[i] = PlanPart.DASHED;
            }
        }
        swings = new DoorSwings(
                shapes, having(PlanPart.DOOR, PlanPart.OTHER, PlanPart.WALL, PlanPart.DASHED), i -> parts[i], work);
        swings.owners().stream().filter(i -> parts[i] != PlanPart.DASHED).forEach(i -> parts[i] = PlanPart.SWING);
        TileGrids.find(shapes, having(PlanPart.OTHER), work).forEach(i -> parts[i] = PlanPart.FLOORING);
    }

    private List<Integer> having(PlanPart... wanted) {
        Set<PlanPart> set = Set.of(wanted);
        return IntStream.range(0, parts.length)
                .filter(i -> set.contains(parts[i]))
                .boxed()
                .toList();
    }

    /** Of nested groups, the innermost that says anything counts. One that holds the whole plan says nothing. */
    private static PlanPart[] byNames(List<FileShape> shapes) {
        Map<ShapeGroup, Integer> sizes = new HashMap<>();
        shapes.forEach(shape -> shape.labels().allGroups().forEach(group -> sizes.merge(group, 1, Integer::sum)));
        Map<ShapeGroup, PlanPart> named = new HashMap<>();
        sizes.forEach((group, size) -> {
            PlanPart part = group.kind() == ShapeGroup.Kind.COLOUR ? null : LayerNames.part(group.name());
            if (part != null && (size < shapes.size() || part == PlanPart.WALL)) {
                named.put(group, part);
            }
        });
        boolean walls = named.containsValue(PlanPart.WALL);
        Set<ShapeGroup> areas = sizes.keySet().stream()
                .filter(group -> walls && LayerNames.namesAreas(group.name()))
                .collect(Collectors.toSet());
        PlanPart[] parts = new PlanPart[shapes.size()];
        for (int i = 0; i < parts.length; i++) {
            FileShape shape = shapes.get(i);
            String name = shape.labels().name();
            PlanPart part = Objects.requireNonNullElse(name.isEmpty() ? null : LayerNames.part(name), PlanPart.OTHER);
            for (ShapeGroup inner : shape.labels().groups()) {
                ShapeGroup group = inner;
                while (!named.containsKey(group) && !areas.contains(group) && group.parent() != null) {
                    group = group.parent();
                }
                boolean area = areas.contains(group) && !shape.paint().filled();
                PlanPart said = named.getOrDefault(group, area ? PlanPart.FLOORING : PlanPart.OTHER);
                part = said.compareTo(part) < 0 ? said : part;
            }
            parts[i] = part;
        }
        return parts;
    }

    public PlanPart of(int index) {
        return parts[index];
    }

    /** Whether any layer or group is named as one of walls. */
    public static boolean namesWalls(List<FileShape> shapes) {
        return shapes.stream()
                .flatMap(shape -> shape.labels().allGroups().stream())
                .distinct()
                .anyMatch(group -> LayerNames.part(group.name()) == PlanPart.WALL);
    }

    /** Whether a name is that of notes or other things that hide nothing. */
    public static boolean namesUnseen(String name) {
        PlanPart part = LayerNames.part(name);
        return part == PlanPart.NOTE || part == PlanPart.OVERHEAD || part == PlanPart.SITE;
    }

    /** The lines of a swing's shape that are no swing, such as the leaf; null if there are none. */
    public @Nullable FileShape withoutSwing(int index) {
        List<Coordinate[]> rest = swings.rest(index);
        FileShape whole = shapes.get(index);
        return rest.isEmpty()
                ? null
                : new FileShape(
                        ImportedShapes.lines(rest),
                        FileShape.Inside.NONE,
                        null,
                        false,
                        ShapePaint.LINE,
                        whole.labels());
    }

    /** Each as a line from one end of the arc, through the hinge, to the other end. */
    public List<Geometry> swings() {
        return swings.all();
    }
}
