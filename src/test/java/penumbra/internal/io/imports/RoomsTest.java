package penumbra.internal.io.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static penumbra.internal.io.imports.Samples.area;
import static penumbra.internal.io.imports.Samples.fixture;
import static penumbra.internal.io.imports.Samples.options;
import static penumbra.internal.io.imports.Samples.read;
import static penumbra.internal.io.imports.Samples.svg;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import penumbra.internal.io.imports.meaning.GroupListing;
import penumbra.internal.io.imports.meaning.ImportOptions;
import penumbra.internal.io.imports.meaning.ImportOptions.Closed;
import penumbra.internal.io.imports.meaning.ImportOptions.Coordinates;
import penumbra.internal.io.imports.meaning.ImportOptions.Target;
import penumbra.internal.io.imports.meaning.Imported;
import penumbra.internal.io.imports.meaning.Role;
import penumbra.internal.io.imports.meaning.ShapeChoices;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Disk;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Vec;

/** What a file's shapes become: rooms, pillars, floors, and what is left out. */
class RoomsTest {
    private static final ImportOptions ROOM = options(Target.ROOM, Closed.SOLID, 1);
    private static final ImportOptions PLAN = options(Target.PLAN, Closed.SOLID, 1);
    private static final String OUTLINE = "<path d='M0 0H100V100H0Z' fill='none' stroke='black'/>";

    private static double walls(Imported imported) {
        return imported.obstacles().stream()
                .filter(o -> !o.isSolid())
                .mapToDouble(o -> o.outline().getLength())
                .sum();
    }

    private static ImportOptions picking(boolean all, List<String> only, Map<String, Role> named) {
        return new ImportOptions(
                Target.OBSTACLES, Closed.SOLID, Coordinates.AUTO, 1, new ShapeChoices(all, only, named, Map.of()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<svg><rect x='10.1' width='20.2' height='10'/><rect x='30.3' width='20.2' height='10'/></svg>",
                "<svg><g transform='rotate(17)'><rect width='30' height='10'/><rect x='7' y='10' width='9' height='10'/></g></svg>",
                "POLYGON ((0 0, 30 10, 30 0, 0 0)) POLYGON ((10 3.34, 20 6.67, 10 20, 10 3.34))",
                "SRID=4326;POLYGON ((5 52, 5.4 52, 5.4 52.1, 5 52.1, 5 52)) POLYGON ((5.1 51.9, 5.3 51.9, 5.3 52, 5.1 52, 5.1 51.9))",
                "SRID=4326;MULTIPOLYGON (((179.99 9, 180 9, 180 9.01, 179.99 9)), ((-180 9, -179.99 9, -180 9.01, -180 9)))"
            })
    void closesHairlineSlits(String text) {
        Geometry room = read(text, ROOM).room();
        assertThat(room.getNumGeometries()).isOne();
        assertThat(((Polygon) room.getGeometryN(0)).getNumInteriorRing()).isZero();
    }

    @Test
    void keepsAGapThatIsMeantAndSaysSo() {
        Imported two =
                read("POLYGON ((0 0, 20 0, 20 9, 0 9, 0 0)) POLYGON ((20.01 0, 40 0, 40 9, 20.01 9, 20.01 0))", ROOM);
        assertThat(two.caveats()).containsExactly("The room has 2 separate parts, which do not see each other.");
    }

    @Test
    void takesAShapeInsideADrawingForAPillarAndWarnsInAMap() {
        assertThat(read(svg(OUTLINE + "<path d='M25 25H75V75H25Z' fill='grey'/>"), ROOM)
                        .room()
                        .getArea())
                .isEqualTo(7500);
        Imported round = read(svg(OUTLINE + "<circle cx='50' cy='50' r='10'/>"), ROOM);
        assertThat(round.obstacles()).extracting(Obstacle::body).containsExactly(new Disk(new Vec(50, 50), 10));
        assertThat(round.convexity().room().getArea()).isCloseTo(10_000 - 100 * Math.PI, within(1e-9));
        Imported map = read("POLYGON ((0 0, 4 0, 4 4, 0 4, 0 0)) POLYGON ((1 1, 2 1, 2 2, 1 1))", ROOM);
        assertThat(map.room().getArea()).isEqualTo(16);
        assertThat(map.caveats()).singleElement().asString().contains("no pillar");
    }

    @Test
    void makesARoomOfSeparateEdgesWithItsPillarsAndWalls() {
        Imported imported = read("0 0 10 0\n10 4 10 0\n10 4 0 4\n0 0 0 4\n5 -1 5 4\n1 1 2 1\n2 1 2 3\n2 3 1 1", ROOM);
        assertThat(imported.room().getArea()).isEqualTo(39);
        assertThat(walls(imported)).isEqualTo(4);
    }

    @Test
    void suggestsAndReadsAPlan() {
        assertThat(read(fixture("flat.svg")).report()).anyMatch(sentence -> sentence.contains("--as plan"));
        for (String text :
                List.of(fixture("flat.svg"), fixture("flat.svg").replaceAll("inkscape:label=\"\\w+\"", ""))) {
            Imported plan = read(text, PLAN);
            assertThat(List.of(plan.room().getArea(), area(plan), walls(plan))).containsExactly(14_400.0, 300.0, 60.0);
            Scene scene = plan.scene();
            assertThat(new Box(10, 10, 190, 90)
                            .contains(scene.p().bounds(2).union(scene.q().bounds(2))))
                    .isTrue();
        }
        assertThat(read(svg("<circle r='9'/><rect x='20' width='9' height='9'/>"))
                        .suggested())
                .isEqualTo(Target.OBSTACLES);
    }

    @Test
    void findsWallsUnderPaintedRoomsAndAPlanInAFrame() {
        Imported block = read(
                svg("<rect width='80' height='50'/><rect x='4' y='4' width='34' height='42' fill='#eee'/>"
                        + "<rect x='42' y='4' width='34' height='42' fill='#eee'/>"),
                PLAN);
        assertThat(area(block)).isEqualTo(4000 - 2 * 34 * 42);
        String partitions = IntStream.range(0, 12)
                .mapToObj(i -> "<path d='M" + (24 + 4 * i) + " 20v9'/>")
                .collect(Collectors.joining());
        Imported framed = read(
                svg(OUTLINE + "<g fill='none' stroke='red'><path d='M20 20H80V60H20Z'/>" + partitions + "</g>"), PLAN);
        assertThat(framed.room().getArea()).isEqualTo(2400);
    }

    @Test
    void leavesOutBackgroundsAndRoadsUnlessAsked() {
        String page = svg("<rect width='100%' height='100%' fill='#def'/><rect width='4' height='25'/>");
        assertThat(area(read(page))).isEqualTo(100);
        assertThat(area(read(page, picking(true, List.of(), Map.of())))).isEqualTo(10_100);
        assertThat(read(fixture("block.osm")).obstacles()).singleElement().matches(Obstacle::isSolid);
        assertThat(read(fixture("block.osm"), picking(true, List.of(), Map.of()))
                        .obstacles())
                .hasSize(2);
        assertThat(read(fixture("block.osm"), picking(false, List.of("highway"), Map.of()))
                        .obstacles())
                .singleElement()
                .matches(o -> !o.isSolid());
    }

    @Test
    void listsAndPicksGroups() {
        String flat = fixture("flat.svg");
        assertThat(GroupListing.of(read(flat, PLAN)).subList(0, 3))
                .extracting(line -> line.group().name() + " " + line.shapes().size() + " " + line.outcome())
                .containsExactly("Floors 2 room", "Walls 2 wall, room", "Furniture 2 solid");
        assertThat(area(read(flat, picking(false, List.of("furniture"), Map.of()))))
                .isEqualTo(300);
        assertThat(walls(read(flat, picking(false, List.of(), Map.of("Floors", Role.OUT, "Walls", Role.WALL)))))
                .isEqualTo(580);
        assertThatThrownBy(() -> read(flat, picking(false, List.of("Doors"), Map.of())))
                .hasMessageContainingAll("Doors", "Floors, ");
        String loose =
                svg("<g id='posts' stroke='red'><line x2='4'/><line x1='4' x2='4' y2='3'/><line x1='4' y1='3'/></g>");
        assertThat(area(read(loose, picking(false, List.of(), Map.of("posts", Role.SOLID)))))
                .isEqualTo(6);
    }
}
