package penumbra.internal.io.imports.lists;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import penumbra.internal.io.Json;
import penumbra.internal.io.JsonText;
import penumbra.internal.io.imports.crs.Crs;
import penumbra.internal.io.imports.shapes.ImportedShapes;
import penumbra.internal.io.imports.shapes.ShapeLabels;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Limits;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.Vec;

/** The polygons of the CG:SHOP challenges, and JSON that is only a list of points or of rings. */
public final class ContestReader {
    private final RingCollector outlines;

    private ContestReader(ImportedShapes contents) {
        outlines = new RingCollector(contents);
    }

    public static void read(String text, ImportedShapes contents) {
        Json root = JsonText.parse(text, "", item -> {});
        ContestReader reader = new ContestReader(contents);
        contents.describeMap(root.isList() ? "list of points" : "CG:SHOP JSON", Crs.PLAIN);
        if (root.isList()) {
            reader.nested(root);
        } else if (root.find("outer_boundary") != null) {
            reader.ring(root.get("outer_boundary"));
            optional(root, "holes").forEach(reader::ring);
        } else if (root.find("region_boundary") != null) {
            reader.triangulation(root, contents);
        } else if (root.find("container") != null) {
            reader.ring(root.get("container"));
            contents.report().assume("Read the container, and not the items, which have no place yet.");
        } else if (root.find("polygons") != null) {
            root.get("polygons").list().forEach(reader::ring);
        } else {
            throw new BadInputException("this CG:SHOP file holds no polygon");
        }
        reader.outlines.finish();
    }

    private static List<Json> optional(Json json, String key) {
        Json list = json.find(key);
        return list == null ? List.of() : list.list();
    }

    private void nested(Json list) {
        List<Json> items = list.list();
        if (!items.isEmpty()
                && items.get(0).isList()
                && items.get(0).list().stream().allMatch(item -> item.isList() || item.isObject())) {
            items.forEach(this::nested);
        } else {
            ring(list);
        }
    }

    /** A list of points, or a list of x beside a list of y. */
    private void ring(Json ring) {
        if (ring.isObject()) {
            List<Json> xs = ring.get("x").list();
            List<Json> ys = ring.get("y").list(xs.size());
            IntStream.range(0, xs.size())
                    .forEach(i -> outlines.add(number(xs.get(i)), number(ys.get(i)), ShapeLabels.NONE));
        } else {
            for (Json point : ring.list()) {
                List<Json> xy = point.isObject()
                        ? List.of(point.get("x"), point.get("y"))
                        : point.list(Math.max(2, point.list().size()));
                outlines.add(number(xy.get(0)), number(xy.get(1)), ShapeLabels.NONE);
            }
        }
        outlines.endRing();
    }

    /** The region, and its constraints as walls; both are given by the indices of points. */
    private void triangulation(Json root, ImportedShapes contents) {
        List<Json> xs = root.get("points_x").list();
        List<Json> ys = root.get("points_y").list(xs.size());
        Function<Json, Vec> point = index -> {
            int i = (int) index.number();
            if (i < 0 || i >= xs.size() || i != index.number()) {
                throw index.fail("there is no point with this index");
            }
            return new Vec(number(xs.get(i)), number(ys.get(i)));
        };
        root.get("region_boundary").list().stream()
                .map(point)
                .forEach(v -> outlines.add(v.x(), v.y(), ShapeLabels.NONE));
        for (Json ends : optional(root, "additional_constraints")) {
            contents.add(Shapes.polyline(ends.list(2).stream().map(point).toList()), ShapeLabels.NONE);
        }
    }

    /** A number, a fraction in quotes, or a numerator and a denominator. */
    private static double number(Json json) {
        if (json.isObject()) {
            return json.checking(
                    () -> Limits.requireNumber(number(json.get("num")) / number(json.get("den")), "a fraction"));
        }
        return json.isText() ? json.checking(() -> Numerals.parse(json.text().strip())) : json.number() + 0.0;
    }
}
