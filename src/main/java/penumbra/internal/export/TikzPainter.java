package penumbra.internal.export;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import penumbra.internal.figure.Ellipse;
import penumbra.internal.figure.Figure;
import penumbra.internal.figure.Item;
import penumbra.internal.figure.Paint;
import penumbra.internal.figure.Polyline;
import penumbra.internal.figure.Style;

/** A {@code tikzpicture} in ASCII that needs no library. Its colours and macros are local to it. */
final class TikzPainter extends Painter {
    /**
     * TikZ keeps several copies of a path while it parses it, which fills pdflatex's memory at about 35,000 points. A
     * shape with more points than this goes straight to PGF's system layer instead, and is still filled as one.
     */
    private static final int MOST_PARSED_POINTS = 100;

    private static final String HEAD = """
            %% A figure from Penumbra. \\input it into a document that has \\usepackage{tikz},
            %% and amsmath and amssymb if its labels use their commands.
            \\begin{tikzpicture}[x=1bp,y=1bp,line join=round,
              every node/.style={inner sep=0,outer sep=0,font=%s}]
            """.formatted(Latex.FONT);
    private static final String SYSTEM_LAYER = """
            % Move, line, close and paint for long paths, which take less of TeX's time and memory this way.
            \\def\\pM#1,#2 {\\csname pgfsys@moveto\\endcsname{#1bp}{#2bp}}
            \\def\\pL#1,#2 {\\csname pgfsys@lineto\\endcsname{#1bp}{#2bp}}
            \\def\\pZ{\\csname pgfsys@closepath\\endcsname}
            \\def\\pP#1{\\csname pgfsys@#1\\endcsname}
            """;

    private final PathSyntax parsed =
            new PathSyntax(" (@)", "--(@)", "..controls(@)and(@)..(@)", "--cycle", ",", this::up);
    private final PathSyntax direct = new PathSyntax("\\pM@ ", "\\pL@ ", "", "\\pZ", ",", this::up);
    private final Set<String> definitions = new LinkedHashSet<>();

    private final Map<Integer, String> colourNames = new HashMap<>();

    private TikzPainter(Figure figure) {
        super(figure);
    }

    static String text(Figure figure) {
        TikzPainter painter = new TikzPainter(figure);
        String page = " (0,0) rectangle (" + painter.parsed.point(figure.width(), 0) + ");\n";
        painter.out.append("\\useasboundingbox" + page + "\\clip" + page);
        figure.landmarks().colors().forEach((name, paint) -> painter.define("penumbra-" + name, paint));
        figure.landmarks()
                .points()
                .forEach((name, at) -> painter.out.append(
                        "\\coordinate (" + name + ") at (" + painter.parsed.point(at.x(), at.y()) + ");\n"));
        painter.paint(figure.items());
        painter.out.append("% Define \\penumbraOnTop to draw over the figure.\n\\csname penumbraOnTop\\endcsname\n");
        return HEAD + String.join("", painter.definitions) + painter.out + "\\end{tikzpicture}%\n";
    }

    @Override
    void group(Item.Group group) {
        out.append("% " + group.name().replaceAll("[^ -~]", "?") + "\n");
        paint(group.items());
    }

    @Override
    void shape(List<Polyline> paths, Style style) {
        if (paths.stream().mapToInt(Polyline::size).sum() <= MOST_PARSED_POINTS) {
            draw(parsed.of(paths), style);
            return;
        }
        definitions.add(SYSTEM_LAYER);
        String action = (style.fill() == null ? "" : "fill") + (style.stroke() == null ? "" : "stroke");
        out.append("\\begin{scope}[" + options(style) + "]\\pgflowlevelsynccm\n");
        out.append(direct.of(paths)).append("\n\\pP{" + action + "}\\end{scope}\n");
    }

    @Override
    void oval(Ellipse e, Style style) {
        if (plainCircle(e, style)) {
            draw("(" + parsed.point(e.x(), e.y()) + ") circle[radius=" + Decimal.of(e.halfWidth()) + "bp]", style);
        } else {
            draw(parsed.of(e), style);
        }
    }

    private void draw(String path, Style style) {
        out.append("\\path[" + options(style) + "] " + path + ";\n");
    }

    @Override
    void bitmap(Item.Bitmap bitmap) {
        out.append("% The image is left out, since TikZ cannot hold one.\n");
    }

    @Override
    void label(Item.Label label) {
        typesetOrTrace(label, this::typeset);
    }

    @Override
    boolean setsFormulas(Item.Label label) {
        return Latex.of(label) != null;
    }

    private void typeset(Item.Label label, String latex) {
        out.append("\\node[anchor=" + anchorName(label, "base west", "base", "base east"));
        out.append("," + colour("text", label.paint()) + ",scale=" + Latex.scale(label));
        out.append("] at (" + parsed.point(label.x(), label.y()) + ") {" + latex + "};\n");
    }

    private String options(Style style) {
        Paint fill = style.fill();
        Paint stroke = style.stroke();
        List<String> options = new ArrayList<>();
        if (fill != null) {
            options.add(colour("fill", fill));
        }
        if (stroke != null) {
            options.add(colour("draw", stroke));
            options.add("line width=" + Decimal.of(style.width()) + "bp");
            if (style.dash() > 0) {
                options.add("dash pattern=on %1$sbp off %1$sbp".formatted(Decimal.of(style.dash())));
            }
        }
        return String.join(",", options);
    }

    private String define(String name, Paint paint) {
        definitions.add(
                "\\definecolor{" + name + "}{RGB}{" + paint.red() + "," + paint.green() + "," + paint.blue() + "}\n");
        colourNames.putIfAbsent(paint.rgb(), name);
        return name;
    }

    private String colour(String role, Paint paint) {
        String name = colourNames.containsKey(paint.rgb())
                ? colourNames.get(paint.rgb())
                : define(paint.hex().replace('#', 'c'), paint);
        return role + "=" + name
                + (paint.opacity() < 1 ? "," + role + " opacity=" + Decimal.fine(paint.opacity()) : "");
    }
}
