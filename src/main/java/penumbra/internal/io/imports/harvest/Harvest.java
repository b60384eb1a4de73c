package penumbra.internal.io.imports.harvest;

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
import penumbra.internal.io.imports.harvest.Ledger.Event;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Limits;
import penumbra.internal.scene.Shapes;
import penumbra.internal.work.Work;

/** All that a reader has found in a file, held within the limit on vertices. Nothing changes it once it is read. */
public final class Harvest {
    private final Ledger ledger = new Ledger();
    private final List<Find> finds = new ArrayList<>();
    private final Map<Grouping, Grouping> groups = new HashMap<>();
    private final Work work;
    private String format = "";
    private boolean map;
    private int page = 1;
    private int pages = 1;
    private @Nullable Crs crs;
    private @Nullable Box paper;
    private int vertices;

    public Harvest(Work work) {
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
                    "there is no page " + number + "; the file has " + Ledger.count(count, "page", "pages"));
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
    public void add(Geometry shape, Naming naming) {
        if (shape.isEmpty()) {
            ledger.add(Event.EMPTY);
        } else if (shape instanceof Polygonal) {
            add(new Find(shape, Find.Inside.GIVEN, null, false, Ink.AREA, naming));
        } else if (shape instanceof Lineal) {
            add(new Find(shape, Find.Inside.NONE, null, false, Ink.LINE, naming));
        } else if (shape instanceof Point) {
            ledger.add(Event.POINT);
        } else {
            for (int i = 0; i < shape.getNumGeometries(); i++) {
                add(shape.getGeometryN(i), naming);
            }
        }
    }

    public void add(Find find) {
        work.check();
        Shapes.requireFinite(find.shape());
        vertices += find.vertexCount();
        if (vertices > Limits.VERTICES) {
            throw Limits.tooManyVertices();
        }
        // Equal groups become one object, which keeps a large map small.
        List<Grouping> shared = find.naming().groups().stream()
                .map(group -> groups.computeIfAbsent(group, same -> same))
                .toList();
        Naming naming = new Naming(find.naming().name(), shared);
        finds.add(new Find(find.shape(), find.inside(), find.disk(), find.curved(), find.paint(), naming));
    }

    public static Geometry lines(List<Coordinate[]> polylines) {
        return Shapes.FACTORY.buildGeometry(
                polylines.stream().map(Shapes.FACTORY::createLineString).toList());
    }

    /** In the order of the file, which for a drawing is from back to front. */
    public List<Find> finds() {
        return Collections.unmodifiableList(finds);
    }

    public Ledger ledger() {
        return ledger;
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
