package penumbra.internal.io.imports.maps;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.CoordinateList;
import penumbra.internal.io.imports.crs.Crs;
import penumbra.internal.io.imports.report.ImportReport;
import penumbra.internal.io.imports.report.ImportReport.Event;
import penumbra.internal.io.imports.report.Remark;
import penumbra.internal.io.imports.shapes.ImportedShapes;
import penumbra.internal.io.imports.shapes.ShapeLabels;
import penumbra.internal.io.imports.shapes.Standing;
import penumbra.internal.io.imports.shapes.Tags;
import penumbra.internal.io.imports.source.Element;
import penumbra.internal.io.imports.source.Tokens;
import penumbra.internal.scene.Limits;
import penumbra.internal.scene.Shapes;

/** The ways and multipolygons of OSM XML, as the web site, JOSM and Overpass write it. */
public final class OsmReader {
    private final ImportedShapes contents;
    private final Map<String, Element> nodes = new HashMap<>();
    private final Map<String, Element> ways = new HashMap<>();

    /** The ways that multipolygons have used. */
    private final Set<Element> members = new HashSet<>();

    private int coordinates;

    private OsmReader(ImportedShapes contents) {
        this.contents = contents;
    }

    public static void read(Element root, ImportedShapes contents) {
        contents.describeMap("OSM XML", Crs.epsg(4326));
        OsmReader reader = new OsmReader(contents);
        root.children("remark").forEach(remark -> reportRemark(remark.text(), contents.report()));
        present(root, "node").forEach(node -> {
            reader.nodes.put(node.get("id"), node);
            if (!node.children().isEmpty()) {
                contents.report().add(Event.POINT);
            }
        });
        // Overpass may list a way twice, once without its tags.
        present(root, "way").forEach(way -> reader.ways.merge(way.get("id"), way, (a, b) -> tags(a).isEmpty() ? b : a));
        present(root, "relation").forEach(relation -> relation.run(() -> reader.relation(relation)));
        present(root, "way")
                .filter(way -> reader.ways.get(way.get("id")) == way)
                .forEach(way -> way.run(() -> reader.way(way)));
    }

    /** Overpass ends an answer that it could not finish with a remark. */
    static void reportRemark(String remark, ImportReport report) {
        String said = "Overpass remarks \"" + Element.brief(remark, 200) + "\"";
        report.add(new Remark(
                Remark.Kind.SUGGESTION,
                remark.contains("error") ? "The answer was cut short, so features may be missing: " + said : said,
                ""));
    }

    /** JOSM keeps what was deleted, and marks it. */
    private static Stream<Element> present(Element root, String kind) {
        return root.children(kind).stream()
                .filter(element -> !element.get("action").equals("delete")
                        && !element.get("visible").equals("false"));
    }

    private static Map<String, String> tags(Element element) {
        Map<String, String> tags = new HashMap<>();
        element.children("tag").forEach(tag -> tags.put(tag.get("k"), tag.get("v")));
        return tags;
    }

    private void way(Element way) {
        Map<String, String> tags = tags(way);
        ShapeLabels labels = Tags.osmLabels(tags);
        if (members.contains(way) && labels.groups().isEmpty()) {
            return;
        }
        Coordinate[] points = points(way);
        if (points.length < 2) {
            contents.report().add(Event.INCOMPLETE);
        } else if (CoordinateArrays.isRing(points) && isArea(tags, labels)) {
            contents.add(Shapes.FACTORY.createPolygon(points), labels);
        } else {
            contents.add(Shapes.FACTORY.createLineString(points), labels);
        }
    }

    /** A closed road or fence is a line, unless a tag says otherwise. */
    private static boolean isArea(Map<String, String> tags, ShapeLabels labels) {
        String area = tags.getOrDefault("area", "");
        return area.isEmpty()
                ? labels.groups().stream().anyMatch(Standing::isBuilding)
                        || Stream.of("highway", "barrier", "railway").noneMatch(tags::containsKey)
                : !area.equals("no");
    }

    /** None if a node is missing, as at the edge of an extract. Overpass may give the positions in place. */
    private Coordinate[] points(Element way) {
        contents.check();
        List<Coordinate> points = new ArrayList<>();
        for (Element step : way.children("nd")) {
            Element node = step.get("lat").isEmpty() ? nodes.get(step.get("ref")) : step;
            if (node == null) {
                return new Coordinate[0];
            }
            if (++coordinates > 4 * Limits.COORDINATES) {
                throw Limits.tooManyVertices();
            }
            points.add(node.checking(
                    () -> new Coordinate(Tokens.number(node.get("lon")), Tokens.number(node.get("lat")))));
        }
        return points.toArray(Coordinate[]::new);
    }

    private void relation(Element relation) {
        Map<String, String> tags = tags(relation);
        if (!"multipolygon".equals(tags.remove("type"))) {
            contents.report().add(Event.RELATION);
            return;
        }
        List<Coordinate[]> outer = new ArrayList<>();
        List<Coordinate[]> inner = new ArrayList<>();
        for (Element member : relation.children("member")) {
            if (member.get("type").equals("way")) {
                Element way = ways.getOrDefault(member.get("ref"), member);
                members.add(way);
                (member.get("role").equals("inner") ? inner : outer)
                        .add(points(member.children().isEmpty() ? way : member));
            }
        }
        List<Coordinate[]> shells = joined(outer);
        List<Coordinate[]> holes = joined(inner);
        if (shells == null || holes == null || shells.isEmpty()) {
            contents.report().add(Event.INCOMPLETE);
        } else {
            contents.add(Rings.polygons(shells, holes), Tags.osmLabels(tags));
        }
    }

    /** The rings that the ways make end to end, in any order and direction; null if one does not close. */
    private static @Nullable List<Coordinate[]> joined(List<Coordinate[]> sections) {
        Map<Coordinate, List<Coordinate[]>> byEnd = new HashMap<>();
        for (Coordinate[] section : sections) {
            if (section.length < 2) {
                return null;
            }
            Stream.of(section[0], section[section.length - 1])
                    .forEach(end ->
                            byEnd.computeIfAbsent(end, key -> new ArrayList<>()).add(section));
        }
        Set<Coordinate[]> used = new HashSet<>();
        List<Coordinate[]> rings = new ArrayList<>();
        for (Coordinate[] first : sections) {
            if (used.add(first)) {
                CoordinateList ring = new CoordinateList(first, false);
                for (Coordinate end = ring.get(ring.size() - 1);
                        !end.equals2D(first[0]);
                        end = ring.get(ring.size() - 1)) {
                    Coordinate[] next = byEnd.getOrDefault(end, List.of()).stream()
                            .filter(section -> !used.contains(section))
                            .findFirst()
                            .orElse(null);
                    if (next == null) {
                        return null;
                    }
                    used.add(next);
                    ring.add(next, false, next[0].equals2D(end));
                }
                if (ring.size() >= 4) {
                    rings.add(ring.toCoordinateArray());
                }
            }
        }
        return rings;
    }
}
