package penumbra.internal.io.imports.shapes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Lineal;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygonal;
import penumbra.internal.io.imports.crs.Crs;
import penumbra.internal.io.imports.report.ImportReport;
import penumbra.internal.io.imports.report.ImportReport.Event;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Limits;
import penumbra.internal.scene.Shapes;
import penumbra.internal.work.Work;

/** All that a reader has found in a file, held within the limit on vertices. Nothing changes it once it is read. */
public final class ImportedShapes {
    private final ImportReport report = new ImportReport();
    private final List<FileShape> shapes = new ArrayList<>();
    private final Map<ShapeGroup, ShapeGroup> groups = new HashMap<>();
    private final Map<Integer, FileShape> axes = new HashMap<>();
    private final Work work;
    private String format = "";
    private boolean map;
    private int page = 1;
    private int pages = 1;
    private @Nullable Crs crs;
    private @Nullable Box paper;
    private int vertices;

    public ImportedShapes(Work work) {
        this.work = work;
    }

    /** A format whose polygons have holes of their own, so that one inside another is no pillar. */
    public void describeMap(String name, Crs declared) {
        describe(name, declared);
        map = true;
    }

    /** @param declared null for a drawing whose numbers mean nothing on the ground */
    public void describe(String name, @Nullable Crs declared) {
        format = name;
        crs = declared;
    }

    /** Refuses a page that the file does not have. */
    public void turnTo(int number, int count) {
        if (number > count) {
            throw new BadInputException(
                    "there is no page " + number + "; the file has " + ImportReport.count(count, "page", "pages"));
        }
        page = number;
        pages = count;
    }

    public void setPaper(@Nullable Box box) {
        paper = box;
    }

    /** Tells how much of the file has been read. */
    public void reached(double share) {
        work.reached(share);
    }

    public void check() {
        work.check();
    }

    /** Takes any geometry, valid or not. The members of a mixed collection become shapes of their own. */
    public void add(Geometry shape, ShapeLabels labels) {
        if (shape.isEmpty()) {
            report.add(Event.EMPTY);
        } else if (shape instanceof Polygonal) {
            add(new FileShape(shape, FileShape.Inside.GIVEN, null, false, ShapePaint.AREA, labels));
        } else if (shape instanceof Lineal) {
            add(new FileShape(shape, FileShape.Inside.NONE, null, false, ShapePaint.LINE, labels));
        } else if (shape instanceof Point) {
            report.add(Event.POINT);
        } else {
            for (int i = 0; i < shape.getNumGeometries(); i++) {
                add(shape.getGeometryN(i), labels);
            }
        }
    }

    public void add(FileShape source) {
        work.check();
        Shapes.requireFinite(source.shape());
        vertices += source.vertexCount();
        if (vertices > Limits.VERTICES) {
            throw Limits.tooManyVertices();
        }
        // Equal groups become one object, which keeps a large map small.
        List<ShapeGroup> shared = source.labels().groups().stream()
                .map(group -> groups.computeIfAbsent(group, same -> same))
                .toList();
        ShapeLabels labels = new ShapeLabels(source.labels().name(), shared);
        shapes.add(
                new FileShape(source.shape(), source.inside(), source.disk(), source.curved(), source.paint(), labels));
    }

    /** Tells that the last shape is a wide line, which runs around this closed one. */
    public void setAxisOfLast(FileShape axis) {
        axes.put(shapes.size() - 1, axis);
    }

    /** The shape with this index, but for a wide line that closes, the middle of that line. */
    public FileShape outline(int index) {
        return axes.getOrDefault(index, shapes.get(index));
    }

    public static Geometry lines(List<Coordinate[]> polylines) {
        return Shapes.FACTORY.buildGeometry(
                polylines.stream().map(Shapes.FACTORY::createLineString).toList());
    }

    /** In the order of the file, which for a drawing is from back to front. */
    public List<FileShape> shapes() {
        return Collections.unmodifiableList(shapes);
    }

    public ImportReport report() {
        return report;
    }

    public String format() {
        return format;
    }

    public boolean isMap() {
        return map;
    }

    public int page() {
        return page;
    }

    public int pages() {
        return pages;
    }

    public @Nullable Crs crs() {
        return crs;
    }

    /** The page of a drawing, if it has one. */
    public @Nullable Box paper() {
        return paper;
    }
}
