package penumbra.internal.figure;

import java.util.Arrays;
import java.util.List;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Vec;

/** Enlarges items about the page's corner, and then moves that corner, for a screen. */
public record Magnifier(double scale, Vec origin) {
    public Vec of(Vec at) {
        return origin.plus(at.times(scale));
    }

    public Box of(Box box) {
        return new Box(x(box.minX()), y(box.minY()), x(box.maxX()), y(box.maxY()));
    }

    private double x(double x) {
        return origin.x() + scale * x;
    }

    private double y(double y) {
        return origin.y() + scale * y;
    }

    public List<Item> of(List<Item> items) {
        return items.stream().map(this::of).toList();
    }

    private Item of(Item item) {
        if (item instanceof Item.Group group) {
            return new Item.Group(group.name(), of(group.items()));
        }
        if (item instanceof Item.Shape shape) {
            return new Item.Shape(shape.paths().stream().map(this::of).toList(), of(shape.style()));
        }
        if (item instanceof Item.Oval oval) {
            return new Item.Oval(of(oval.ellipse()), of(oval.style()));
        }
        if (item instanceof Item.Glow glow) {
            return new Item.Glow(of(glow.ellipse()), glow.paint(), of(glow.clip()));
        }
        if (item instanceof Item.Shading shading) {
            return new Item.Shading(of(shading.area()), shading.shader());
        }
        if (item instanceof Item.Bitmap bitmap) {
            return new Item.Bitmap(of(bitmap.area()), bitmap.photo(), bitmap.part(), bitmap.opacity(), bitmap.grey());
        }
        Item.Label label = (Item.Label) item;
        return new Item.Label(
                label.text(), x(label.x()), y(label.y()), label.anchor(), scale * label.size(), label.paint());
    }

    public Polyline of(Polyline path) {
        return new Polyline(of(path.xy()), path.closed());
    }

    private double[] of(double[] xy) {
        double[] moved = new double[xy.length];
        Arrays.setAll(moved, i -> i % 2 == 0 ? x(xy[i]) : y(xy[i]));
        return moved;
    }

    private Ellipse of(Ellipse e) {
        return new Ellipse(x(e.x()), y(e.y()), scale * e.ax(), scale * e.ay(), scale * e.bx(), scale * e.by());
    }

    private Style of(Style style) {
        return new Style(style.fill(), style.stroke(), scale * style.width(), scale * style.dash(), style.hatch());
    }
}
