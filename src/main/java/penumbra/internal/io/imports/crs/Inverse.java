package penumbra.internal.io.imports.crs;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;
import penumbra.internal.io.JsonText;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Vec;

/** From a projection back to longitude and latitude, by Proj4J. */
final class Inverse {

    private Inverse() {}

    /** On WGS 84 where the datum's shift is known, and otherwise on its own datum; null if neither works there. */
    static @Nullable UnaryOperator<Vec> of(String definition, double unit, Vec near) {
        for (boolean shifted : new boolean[] {true, false}) {
            try {
                Projection projection = Projection.of(definition, unit);
                if (projection == null) {
                    return null;
                }
                UnaryOperator<Vec> inverse = make(projection, shifted);
                inverse.apply(near);
                return inverse;
            } catch (RuntimeException e) {
                // The library lacks this shift or this projection, which it tells by exceptions of many kinds.
            }
        }
        return null;
    }

    private static UnaryOperator<Vec> make(Projection projection, boolean shifted) {
        CRSFactory factory = new CRSFactory();
        CoordinateReferenceSystem from = factory.createFromParameters(null, projection.parameters());
        CoordinateReferenceSystem to =
                shifted ? factory.createFromParameters(null, "+proj=longlat +datum=WGS84") : from.createGeographic();
        CoordinateTransform transform = new CoordinateTransformFactory().createTransform(from, to);
        return point -> {
            ProjCoordinate result = new ProjCoordinate(Double.NaN, Double.NaN);
            try {
                Vec metres = projection.toMetres().apply(point);
                transform.transform(new ProjCoordinate(metres.x(), metres.y()), result);
            } catch (Proj4jException | IllegalStateException e) {
                throw outside(point);
            }
            if (!(Math.abs(result.x) <= 360 && Math.abs(result.y) <= 90)) {
                throw outside(point);
            }
            return new Vec(result.x, result.y);
        };
    }

    private static BadInputException outside(Vec point) {
        return new BadInputException(JsonText.number(point.x()) + " " + JsonText.number(point.y())
                + " lies outside the file's coordinate system");
    }
}
