package penumbra.internal.web.panes;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSByRef;
import org.teavm.jso.JSObject;
import org.teavm.jso.canvas.CanvasGradient;
import org.teavm.jso.canvas.CanvasRenderingContext2D;
import org.teavm.jso.dom.html.HTMLCanvasElement;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.dom.html.HTMLElement;
import penumbra.internal.figure.Ellipse;
import penumbra.internal.figure.Figure;
import penumbra.internal.figure.Item;
import penumbra.internal.figure.Paint;
import penumbra.internal.figure.Polyline;
import penumbra.internal.figure.Shader;
import penumbra.internal.figure.Style;
import penumbra.internal.figure.Text;
import penumbra.internal.figure.Typeface;
import penumbra.internal.scene.Box;
import penumbra.internal.web.platform.BrowserFont;

/** Paints figures on one canvas of the page. */
public final class CanvasPainter {
    /** In standard deviations: there a density rounds to nothing. */
    private static final double GLOW_REACH = 3.6;

    private static final int GLOW_STOPS = 18;

    /** The most pixels that a shading has along a side. */
    private static final int FINEST_SHADING = 1200;

    private final HTMLCanvasElement canvas;
    private final CanvasRenderingContext2D pen;
    private final HTMLElement scratch = HTMLDocument.current().createElement("canvas");

    /** The pictures of the last figure's shadings. */
    private Map<Item, JSObject> shaded = Map.of();

    public CanvasPainter(HTMLElement canvas) {
        this.canvas = (HTMLCanvasElement) canvas;
        pen = penOf(canvas);
    }

    /**
     * Computes the figure's shadings, and returns the quick rest of the work.
     *
     * @param scale pixels per point
     */
    public Runnable prepare(Figure figure, Paint paper, double scale) {
        Map<Item, JSObject> pictures = new HashMap<>();
        shade(figure.items(), scale, pictures);
        shaded = pictures;
        return () -> {
            int width = (int) Math.round(scale * figure.width());
            int height = (int) Math.round(scale * figure.height());
            if (canvas.getWidth() != width || canvas.getHeight() != height) {
                canvas.setWidth(width);
                canvas.setHeight(height);
            }
            pen.setTransform(scale, 0, 0, scale, 0, 0);
            pen.setLineJoin("round");
            pen.setFillStyle(color(paper));
            pen.fillRect(0, 0, figure.width() + 1, figure.height() + 1);
            draw(figure.items(), pictures);
        };
    }

    private void shade(List<Item> items, double scale, Map<Item, JSObject> pictures) {
        for (Item item : items) {
            if (item instanceof Item.Group group) {
                shade(group.items(), scale, pictures);
            } else if (item instanceof Item.Shading shading) {
                pictures.put(item, picture(shading.shader(), shading.area(), Math.min(scale, 1.5)));
            } else if (item instanceof Item.Bitmap bitmap) {
                pictures.put(item, shaded.containsKey(item) ? shaded.get(item) : picture(bitmap, bitmap.area(), scale));
            }
        }
    }

    private static JSObject picture(Shader shader, Box area, double scale) {
        double density = Math.min(scale, FINEST_SHADING / area.size());
        Shader.Pixels pixels =
                shader.pixels((int) Math.max(1, density * area.width()), (int) Math.max(1, density * area.height()));
        return picture(pixels.columns(), pixels.rows(), pixels.argb());
    }

    private void draw(List<Item> items, Map<Item, JSObject> pictures) {
        for (Item item : items) {
            if (item instanceof Item.Shape shape) {
                pen.beginPath();
                for (Polyline path : shape.paths()) {
                    trace(pen, path.xy(), path.closed());
                }
                paint(shape.style());
            } else if (item instanceof Item.Group group) {
                draw(group.items(), pictures);
            } else if (item instanceof Item.Oval oval) {
                pen.beginPath();
                onUnitCircle(oval.ellipse());
                pen.arc(0, 0, 1, 0, 2 * Math.PI);
                pen.closePath();
                pen.restore();
                paint(oval.style());
            } else if (item instanceof Item.Glow glow) {
                draw(glow);
            } else if (item instanceof Item.Label label && label.text().hasFormula()) {
                draw(label.pieces(), pictures);
            } else if (item instanceof Item.Label label) {
                draw(label);
            } else {
                Box area = item instanceof Item.Shading shading ? shading.area() : ((Item.Bitmap) item).area();
                stretch(
                        pen,
                        scratch,
                        Objects.requireNonNull(pictures.get(item)),
                        area.minX(),
                        area.minY(),
                        area.width(),
                        area.height());
            }
        }
    }

    /** Saves the pen's state, and makes the ellipse the unit circle. */
    private void onUnitCircle(Ellipse e) {
        pen.save();
        pen.transform(e.ax(), e.ay(), e.bx(), e.by(), e.x(), e.y());
    }

    private void paint(Style style) {
        Paint fill = style.fill();
        Paint stroke = style.stroke();
        if (fill != null) {
            pen.setFillStyle(color(fill));
            pen.fill();
        }
        if (stroke != null && style.width() > 0) {
            stroke(pen, color(stroke), style.width(), style.dash());
        }
    }

    private void draw(Item.Glow glow) {
        Ellipse e = glow.ellipse().scaled(GLOW_REACH);
        double[] clip = glow.clip();
        double left = Math.max(clip[0], e.x() - e.halfWidth());
        double top = Math.max(clip[1], e.y() - e.halfHeight());
        double right = Math.min(clip[2], e.x() + e.halfWidth());
        double bottom = Math.min(clip[3], e.y() + e.halfHeight());
        if (left < right && top < bottom) {
            CanvasGradient bell = pen.createRadialGradient(0, 0, 0, 0, 0, 1);
            for (int i = 0; i <= GLOW_STOPS; i++) {
                double r = GLOW_REACH * i / GLOW_STOPS;
                bell.addColorStop(
                        (double) i / GLOW_STOPS, color(glow.paint().faded(i == GLOW_STOPS ? 0 : Math.exp(-r * r / 2))));
            }
            pen.beginPath();
            pen.rect(left, top, right - left, bottom - top);
            onUnitCircle(e);
            pen.setFillStyle(bell);
            pen.fill();
            pen.restore();
        }
    }

    private void draw(Item.Label label) {
        double x = label.x() - label.anchor() * label.text().width(label.size());
        pen.setFillStyle(color(label.paint()));
        for (Text.Run run : label.text().runs()) {
            double size = label.size() * run.scale();
            write(pen, run.text(), x, label.y() - label.size() * run.rise(), size, run.italic(), BrowserFont.FAMILY);
            x += size * Typeface.width(run.text());
        }
    }

    private static String color(Paint paint) {
        return color(paint.rgb(), paint.opacity());
    }

    @JSBody(
            params = {"rgb", "alpha"},
            script =
                    "return 'rgba(' + (rgb >> 16) + ',' + (rgb >> 8 & 255) + ',' + (rgb & 255) + ',' + Math.round(1000 * alpha) / 1000 + ')';")
    private static native String color(int rgb, double alpha);

    @JSBody(params = "canvas", script = "return canvas.getContext('2d');")
    private static native CanvasRenderingContext2D penOf(HTMLElement canvas);

    @JSBody(
            params = {"pen", "xy", "closed"},
            script = """
            pen.moveTo(xy[0], xy[1]);
            for (var index = 2; index < xy.length; index += 2) pen.lineTo(xy[index], xy[index + 1]);
            if (closed) pen.closePath();""")
    private static native void trace(JSObject pen, @JSByRef double[] xy, boolean closed);

    @JSBody(
            params = {"pen", "color", "width", "dash"},
            script = """
            pen.strokeStyle = color;
            pen.lineWidth = width;
            if (dash > 0) pen.setLineDash([dash]);
            pen.stroke();
            if (dash > 0) pen.setLineDash([]);""")
    private static native void stroke(JSObject pen, String color, double width, double dash);

    @JSBody(
            params = {"pen", "text", "x", "y", "size", "italic", "family"},
            script = """
            pen.font = (italic ? 'italic ' : '') + size + 'px ' + family;
            pen.fontKerning = 'none';
            pen.textRendering = 'geometricPrecision';
            pen.fillText(text, x, y);""")
    private static native void write(
            JSObject pen, String text, double x, double y, double size, boolean italic, String family);

    /** A canvas takes its colours with the alpha divided out, and red in the lowest byte. */
    @JSBody(
            params = {"columns", "rows", "argb"},
            script = """
            var image = new ImageData(columns, rows), rgba = new Int32Array(image.data.buffer);
            for (var index = 0; index < rgba.length; index++) {
                var color = argb[index], alpha = color >>> 24;
                if (alpha) {
                    var gain = 255 / alpha;
                    rgba[index] = alpha << 24 | Math.min(255, gain * (color & 255)) << 16
                        | Math.min(255, gain * (color >> 8 & 255)) << 8 | Math.min(255, gain * (color >> 16 & 255));
                }
            }
            return image;""")
    private static native JSObject picture(int columns, int rows, @JSByRef int[] argb);

    @JSBody(
            params = {"pen", "scratch", "picture", "x", "y", "width", "height"},
            script = """
            if (scratch.width !== picture.width) scratch.width = picture.width;
            if (scratch.height !== picture.height) scratch.height = picture.height;
            scratch.getContext('2d').putImageData(picture, 0, 0);
            pen.drawImage(scratch, x, y, width, height);""")
    private static native void stretch(
            JSObject pen, JSObject scratch, JSObject picture, double x, double y, double width, double height);
}
