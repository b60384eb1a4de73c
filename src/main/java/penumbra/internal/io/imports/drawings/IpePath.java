package penumbra.internal.io.imports.drawings;

import java.awt.geom.AffineTransform;
import java.awt.geom.NoninvertibleTransformException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import penumbra.internal.io.imports.report.ImportReport;
import penumbra.internal.io.imports.report.ImportReport.Event;
import penumbra.internal.io.imports.source.Tokens;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Vec;

/** The text of an Ipe path, where each operator follows its arguments. */
final class IpePath {
    private static final double CATMULL_ROM = 0.5;

    private final PathBuilder pen = new PathBuilder();
    private final ImportReport report;
    private boolean started;

    private IpePath(ImportReport report) {
        this.report = report;
    }

    static PathBuilder parse(String text, ImportReport report) {
        IpePath path = new IpePath(report);
        Tokens tokens = new Tokens(text);
        while (tokens.hasMore()) {
            double[] arguments = tokens.numbers();
            char operator = tokens.oneOf("mlhcqsuaeCL*", "a path operator");
            if (operator == '*') {
                arguments = withEndPoint(arguments, tokens.numbers());
                tokens.oneOf("L", "the operator L");
            }
            path.apply(operator, arguments);
        }
        return path.pen;
    }

    /** Before the star stand a spiro spline's Bézier curves, less the end point, which closes the list after it. */
    private static double[] withEndPoint(double[] curves, double[] knots) {
        return DoubleStream.concat(Arrays.stream(curves), Arrays.stream(knots).skip(Math.max(0, knots.length - 2)))
                .toArray();
    }

    private void apply(char operator, double[] n) {
        boolean fits = switch (operator) {
            case 'h' -> n.length == 0;
            case 'm', 'l' -> n.length == 2;
            case 'e' -> n.length == 6;
            case 'a' -> n.length == 8;
            case '*' -> n.length > 0 && n.length % 6 == 0;
            case 'C' -> n.length >= 3 && n.length % 2 == 1;
            default -> n.length >= (operator == 'u' ? 6 : 2) && n.length % 2 == 0;
        };
        if (!fits) {
            throw new BadInputException(
                    "the operator " + operator + " cannot take " + ImportReport.count(n.length, "number", "numbers"));
        }
        if (!started && "meu".indexOf(operator) < 0) {
            throw new BadInputException("the operator " + operator + " needs an m before it");
        }
        started = "heu".indexOf(operator) < 0;
        List<Vec> points = new ArrayList<>(List.of(pen.position()));
        for (int i = 0; i + 1 < n.length; i += 2) {
            points.add(new Vec(n[i], n[i + 1]));
        }
        switch (operator) {
            case 'm' -> pen.moveTo(points.get(1));
            case 'l' -> pen.lineTo(points.get(1));
            case 'h' -> pen.close();
            case 'e' -> pen.ellipse(new AffineTransform(n));
            case 'a' -> arc(new AffineTransform(n), points.get(4));
            case 'c', 'q' -> Splines.clamped(pen, points);
            case 's' -> Splines.tripled(pen, points);
            case 'u' -> Splines.closed(pen, points.subList(1, points.size()));
            case 'C' -> Splines.cardinal(pen, points, n[n.length - 1]);
            case '*' -> Splines.beziers(pen, points);
            default -> {
                // A spiro spline saved without its Bézier curves; this one passes through the same points.
                report.add(Event.SPIRO);
                Splines.cardinal(pen, points, CATMULL_ROM);
            }
        }
    }

    /** The arc runs counter-clockwise on the unit circle, which the matrix maps to the ellipse. */
    private void arc(AffineTransform ellipse, Vec to) {
        try {
            AffineTransform inverse = ellipse.createInverse();
            double from = PathBuilder.map(inverse, pen.position()).angle();
            double sweep = PathBuilder.map(inverse, to).angle() - from;
            pen.arcTo(ellipse, from, sweep <= 0 ? sweep + 2 * Math.PI : sweep, to);
        } catch (NoninvertibleTransformException e) {
            pen.lineTo(to);
        }
    }
}
