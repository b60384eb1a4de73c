package penumbra.internal.io.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import penumbra.internal.io.Resources;
import penumbra.internal.io.imports.meaning.ImportOptions;
import penumbra.internal.io.imports.meaning.ImportOptions.Closed;
import penumbra.internal.io.imports.meaning.ImportOptions.Coordinates;
import penumbra.internal.io.imports.meaning.ImportOptions.Target;
import penumbra.internal.io.imports.meaning.Imported;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.Site;

/** Short ways to import text and to measure the result. */
final class Samples {
    private Samples() {}

    static String fixture(String name) {
        return new String(Resources.bytes("/imports/" + name), StandardCharsets.UTF_8);
    }

    static Imported read(String text) {
        return read(text, ImportOptions.DEFAULT);
    }

    static Imported read(String text, ImportOptions options) {
        return Importer.readText(text, options, Site.NONE);
    }

    static ImportOptions options(Coordinates coordinates) {
        return new ImportOptions(Target.OBSTACLES, Closed.SOLID, coordinates, 1);
    }

    static ImportOptions options(Target as, Closed closed, int page) {
        return new ImportOptions(as, closed, Coordinates.AUTO, page);
    }

    static void refused(String text, String... words) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(words);
    }

    static Geometry only(String text) {
        List<Obstacle> obstacles = read(text).obstacles();
        assertThat(obstacles).hasSize(1);
        return obstacles.get(0).outline();
    }

    static double area(Imported imported) {
        return imported.obstacles().stream()
                .mapToDouble(o -> o.outline().getArea())
                .sum();
    }

    /** The least x and y, then the greatest. */
    static double[] bounds(Geometry shape) {
        Envelope e = shape.getEnvelopeInternal();
        return new double[] {e.getMinX(), e.getMinY(), e.getMaxX(), e.getMaxY()};
    }

    /** A page of 100 by 100, so that y becomes 100 − y. */
    static String svg(String content) {
        return "<svg viewBox='0 0 100 100'>" + content + "</svg>";
    }

    static String ipe(String path) {
        return "<ipe><page><path stroke='0'>" + path + "</path></page></ipe>";
    }
}
