package penumbra.internal.geometry;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import penumbra.internal.scene.Disk;
import penumbra.internal.scene.Vec;

/** An exact point stands on a curve if the rounding of the coordinates can explain the distance between them. */
final class Pins {
    private Pins() {}

    /** The polyline with the pins as vertices of the edges that they stand on. */
    static Coordinate[] inserted(Coordinate[] line, List<Vec> pins) {
        Coordinate[] result = line;
        for (Vec pin : pins) {
            result = inserted(result, pin.coordinate());
        }
        return result;
    }

    private static Coordinate[] inserted(Coordinate[] line, Coordinate pin) {
        List<Coordinate> result = new ArrayList<>(List.of(line[0]));
        for (int i = 1; i < line.length; i++) {
            if (isOn(pin, line[i - 1], line[i])) {
                result.add(pin);
            }
            result.add(line[i]);
        }
        return result.toArray(Coordinate[]::new);
    }

    private static boolean isOn(Coordinate pin, Coordinate a, Coordinate b) {
        if (!Envelope.intersects(a, b, pin)) {
            return false;
        }
        double dx = b.x - a.x;
        double dy = b.y - a.y;
        double slackX = Math.ulp(Math.max(Math.abs(a.x), Math.abs(b.x)));
        double slackY = Math.ulp(Math.max(Math.abs(a.y), Math.abs(b.y)));
        return Math.abs(dx * (pin.y - a.y) - dy * (pin.x - a.x)) <= 4 * (Math.abs(dx) * slackY + Math.abs(dy) * slackX);
    }

    static boolean isOn(Vec pin, Disk disk) {
        return Math.abs(pin.distance(disk.center()) - disk.radius()) <= slack(disk);
    }

    /** How far from a circle a point may be that stands on it. */
    static double slack(Disk disk) {
        return 4
                * Math.ulp(Math.max(
                                Math.abs(disk.center().x()),
                                Math.abs(disk.center().y()))
                        + disk.radius());
    }
}
