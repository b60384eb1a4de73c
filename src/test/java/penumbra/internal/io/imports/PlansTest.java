package penumbra.internal.io.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import penumbra.internal.io.imports.meaning.ImportOptions;
import penumbra.internal.io.imports.meaning.ImportOptions.Closed;
import penumbra.internal.io.imports.meaning.ImportOptions.Coordinates;
import penumbra.internal.io.imports.meaning.ImportOptions.Target;
import penumbra.internal.io.imports.meaning.Imported;
import penumbra.internal.io.imports.meaning.Role;
import penumbra.internal.io.imports.meaning.ShapeChoices;
import penumbra.internal.io.imports.plan.FaceChoices;
import penumbra.internal.io.imports.plan.PlanFace.Kind;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Vec;

/** The floor is what one can walk to. Most plans here have a floor of 10 by 6. */
class PlansTest {
    private static Imported plan(String text, ShapeChoices choices) {
        return Samples.read(text, new ImportOptions(Target.PLAN, Closed.SOLID, Coordinates.AUTO, 1, choices));
    }

    private static Imported plan(Dxf drawing) {
        return plan(drawing.text(), ShapeChoices.NONE);
    }

    private static Imported plan(Dxf drawing, String group, Role role) {
        return plan(drawing.text(), new ShapeChoices(false, List.of(), Map.of(group, role), Map.of()));
    }

    private static Imported plan(Dxf drawing, FaceChoices faces) {
        return plan(drawing.text(), new ShapeChoices(false, List.of(), Map.of(), Map.of(), faces));
    }

    private static Dxf hall() {
        return new Dxf().box(0, 0, 10, 6);
    }

    /** A partition along y = 3, of which 9 are left beside its door. */
    private static Dxf twoRooms() {
        return hall().lines(0, 3, 4, 3).lines(5, 3, 10, 3).door(4, 3, 1);
    }

    private static void assertHas(Imported plan, double floor, double walls) {
        assertThat(plan.room().getArea() - Samples.area(plan)).as("floor").isCloseTo(floor, within(1e-6));
        assertThat(plan.obstacles().stream()
                        .filter(o -> !o.isSolid())
                        .mapToDouble(o -> o.outline().getLength())
                        .sum())
                .as("walls")
                .isCloseTo(walls, within(1e-6));
    }

    private static void assertStartsIn(Imported plan, Box box) {
        Scene scene = plan.scene();
        assertThat(List.of(scene.p(), scene.q()))
                .allMatch(point -> box.contains(point.bounds(0).center()));
    }

    @Test
    void theBandBetweenAWallsLinesIsSolid() {
        Imported plan = plan(hall().box(-0.3, -0.3, 10.3, 6.3));
        assertHas(plan, 60, 0);
        assertThat(plan.report()).anyMatch(line -> line.startsWith("Took 1 face that one cannot walk to as solid"));
    }

    @Test
    void aSwingNeverBlocksAndItsLeafStays() {
        assertHas(plan(twoRooms()), 60, 10);
        assertThat(plan(twoRooms(), "door swings", Role.WALL).report()).noneMatch(line -> line.contains("swing"));
    }

    @Test
    void aFrameOrATreeIsNotTheBuilding() {
        for (Dxf drawing : List.of(twoRooms().box(-20, -15, 30, 20), twoRooms().add("CIRCLE", "10 20 20 3 40 6"))) {
            Imported plan = plan(drawing);
            assertHas(plan, 60, 10);
            assertStartsIn(plan, new Box(0, 0, 10, 6));
            assertThat(plan.report()).anyMatch(line -> line.matches("Left out .*(frame|outside).*"));
        }
    }

    @Test
    void anEntranceOrAGapUnderAStrokeLeavesARoom() {
        Imported open = plan(new Dxf().lines(5, 0, 10, 0, 10, 6, 0, 6, 0, 0, 4, 0));
        assertHas(open, 60, 0);
        assertThat(open.report()).contains("Closed 1 opening in the outline, 1 wide.");
        String strokes = "<path fill='none' stroke='black' stroke-width='4' d='M11 10H89M90 11V69M89 70H11M10 69V11'/>";
        assertThat(plan(Samples.svg(strokes), ShapeChoices.NONE).room().getArea())
                .isCloseTo(4800, within(3.0));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "A-ANNO-DIMS",
                "xref-house$0$A-HEADER",
                "house|S-BEAM",
                "Section_marks",
                "EscapeRoute",
                "A-FLOR-PATT"
            })
    void someLayersHideNothingUnlessAsked(String layer) {
        Dxf drawing = hall().on(layer).lines(3, 1, 3, 5);
        assertHas(plan(drawing), 60, 0);
        assertThat(plan(drawing).report()).anyMatch(line -> line.startsWith("Left out 1 "));
        assertHas(plan(drawing, layer, Role.WALL), 60, 4);
    }

    @Test
    void aDashedLineHidesNothing() {
        Dxf drawing = hall().add("LINE", "6 HIDDEN2 10 5 20 0 11 5 21 6");
        assertHas(plan(drawing), 60, 0);
        assertHas(plan(drawing, "dashed lines", Role.WALL), 60, 6);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.025})
    void tilesAreKnownByTheirFormThoughRounded(double rounding) {
        Dxf drawing = hall();
        for (int i = 1; i < 10; i++) {
            drawing.lines(i + i % 2 * rounding, 0, i + i % 2 * rounding, 6);
        }
        for (int i = 1; i < 6; i++) {
            drawing.lines(0, i + i % 2 * rounding, 10, i + i % 2 * rounding);
        }
        assertHas(plan(drawing), 60, 0);
    }

    @Test
    void aWallWithEvenTicksIsNoTile() {
        Dxf drawing = hall().lines(0, 3, 10, 3);
        for (int x = 2; x < 7; x++) {
            drawing.lines(x, 2.9, x, 3.1);
        }
        assertHas(plan(drawing), 60, 11);
    }

    @Test
    void aPaintedShapeUnderTilesIsFloor() {
        String drawing =
                "<rect width='100' height='60' fill='none' stroke='black'/><rect x='40' y='20' width='10' height='10' fill='#ddd'/>";
        String tiles =
                "<path stroke='grey' d='M40 22h10m-10 2h10m-10 2h10m-10 2h10M42 20v10m2-10v10m2-10v10m2-10v10'/>";
        assertHas(plan(Samples.svg(drawing), ShapeChoices.NONE), 5900, 0);
        assertHas(plan(Samples.svg(drawing + tiles), ShapeChoices.NONE), 6000, 0);
    }

    @Test
    void furnitureIsOneGroupAndBlockersAreNamedByLayer() {
        Dxf drawing = hall().on("x$0$A-FURN")
                .box(1, 1, 3, 2)
                .box(6, 1, 7, 2)
                .on("Sofa")
                .box(1, 4, 3, 5);
        assertHas(plan(drawing), 55, 0);
        assertThat(plan(drawing).obstacles())
                .extracting(Obstacle::name)
                .containsExactly("A-FURN 1", "A-FURN 2", "Sofa");
        assertHas(plan(drawing, "furniture", Role.OUT), 60, 0);
    }

    @Test
    void aFilledCounterInANicheIsNoFloor() {
        Dxf drawing =
                twoRooms().hatch(0, new double[] {0, 0, 10, 0, 10, 0.6, 0, 0.6}).lines(0, 0.6, 10, 0.6);
        assertHas(plan(drawing), 54, 10);
    }

    @Test
    void theUserOverrulesAFace() {
        Dxf drawing = hall().lines(6, 0, 6, 6);
        assertHas(plan(drawing), 60, 6);
        assertHas(plan(drawing, new FaceChoices(List.of(new Vec(8, 3)), Map.of())), 24, 0);
        assertHas(plan(drawing, new FaceChoices(List.of(), Map.of(new Vec(8, 3), Kind.OUTSIDE))), 36, 0);
        assertThat(Samples.area(plan(drawing, new FaceChoices(List.of(), Map.of(new Vec(8, 3), Kind.SOLID)))))
                .isEqualTo(24);
        assertThatThrownBy(() -> plan(drawing, new FaceChoices(List.of(new Vec(80, 3)), Map.of())))
                .hasMessageContaining("80,3 lies beyond");
    }

    @Test
    void thePointsStartUnderTheRoof() {
        Dxf terrace = new Dxf()
                .box(0, 0, 30, 6)
                .lines(25, 2, 25, 4)
                .lines(8, 2, 8, 4)
                .on("Roof")
                .box(20, -1, 31, 7);
        assertStartsIn(plan(terrace), new Box(20, 0, 30, 6));
    }

    @Test
    void aUnitThatMakesThePlanTinyIsDoubted() {
        assertThat(plan(hall().section("HEADER", "9 $INSUNITS 70 4")).report())
                .anyMatch(line -> line.contains("only 0.01 m across"));
        assertThat(plan(hall().section("HEADER", "9 $INSUNITS 70 6")).report())
                .noneMatch(line -> line.contains("across"));
    }
}
