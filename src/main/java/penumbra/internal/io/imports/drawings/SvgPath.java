package penumbra.internal.io.imports.drawings;

import java.awt.geom.AffineTransform;
import penumbra.internal.io.imports.source.Tokens;
import penumbra.internal.scene.Vec;

/** SVG path data, in double precision, so that map coordinates and shared corners survive. */
final class SvgPath {
    private final PathBuilder pen = new PathBuilder();
    private final Tokens tokens;

    /** The last control point, which a smooth curve mirrors if the previous command was of its kind. */
    private Vec control = Vec.ZERO;

    private char previous = 'M';

    private SvgPath(String data) {
        tokens = new Tokens(data);
    }

    static PathBuilder parse(String data) {
        SvgPath path = new SvgPath(data.equals("none") ? "" : data);
        char command = ' ';
        while (path.tokens.hasMore()) {
            if (command == ' ') {
                command = path.tokens.oneOf("Mm", "a path that starts with M");
            } else if (command == 'Z' || command == 'z' || !path.tokens.atNumber()) {
                command = path.tokens.oneOf("MmLlHhVvCcSsQqTtAaZz", "a path command");
            } else if (command == 'M' || command == 'm') {
                command = command == 'M' ? 'L' : 'l';
            }
            path.step(Character.toUpperCase(command), Character.isLowerCase(command));
        }
        return path.pen;
    }

    private void step(char command, boolean relative) {
        Vec here = pen.position();
        Vec base = relative ? here : Vec.ZERO;
        switch (command) {
            case 'M' -> pen.moveTo(point(base));
            case 'L' -> pen.lineTo(point(base));
            case 'H' -> pen.lineTo(new Vec(base.x() + tokens.number(), here.y()));
            case 'V' -> pen.lineTo(new Vec(here.x(), base.y() + tokens.number()));
            case 'C', 'S' -> {
                Vec first = command == 'C' ? point(base) : mirrored("CS");
                control = point(base);
                pen.curveTo(first, control, point(base));
            }
            case 'Q', 'T' -> {
                control = command == 'Q' ? point(base) : mirrored("QT");
                pen.quadTo(control, point(base));
            }
            case 'A' ->
                arc(pen, tokens.point(), Math.toRadians(tokens.number()), tokens.flag(), tokens.flag(), point(base));
            default -> pen.close();
        }
        previous = command;
    }

    private Vec point(Vec base) {
        return base.plus(tokens.point());
    }

    private Vec mirrored(String kinds) {
        return kinds.indexOf(previous) >= 0 ? control.towards(pen.position(), 2) : pen.position();
    }

    /**
     * In the axes where the ellipse is a unit circle, the ends lie at ±half from their midpoint, and the centre lies
     * √(1 − |half|²) to one side. Radii too small to span the ends grow until they do.
     */
    static void arc(PathBuilder pen, Vec radii, double tilt, boolean large, boolean positive, Vec to) {
        Vec from = pen.position();
        Vec axis = Vec.polar(tilt);
        Vec step = to.minus(from).times(0.5);
        Vec half = new Vec(axis.dot(step) / Math.abs(radii.x()), axis.cross(step) / Math.abs(radii.y()));
        if (!(half.length() > 1e-9 && Double.isFinite(half.length()))) {
            pen.lineTo(to);
            return;
        }
        double growth = Math.max(1, half.length());
        half = half.times(1 / growth);
        double depth = Math.sqrt(Math.max(0, 1 - half.dot(half)));
        Vec center = half.unit().left().times(large == positive ? -depth : depth);
        double shortWay = 2 * StrictMath.atan2(half.length(), depth);
        double sweep = large ? 2 * Math.PI - shortWay : shortWay;
        AffineTransform ellipse = AffineTransform.getTranslateInstance(from.x() + step.x(), from.y() + step.y());
        ellipse.rotate(axis.x(), axis.y());
        ellipse.scale(Math.abs(radii.x()) * growth, Math.abs(radii.y()) * growth);
        ellipse.translate(center.x(), center.y());
        pen.arcTo(ellipse, half.plus(center).times(-1).angle(), positive ? sweep : -sweep, to);
    }
}
