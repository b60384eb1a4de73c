package penumbra.internal.io.imports;

import java.util.ArrayList;
import java.util.List;

/** Writes small DXF files. Group codes and their values are given in one line, apart by spaces. */
public final class Dxf {
    private final List<String> entities = new ArrayList<>();
    private final List<String> sections = new ArrayList<>();
    private String layer = "0";

    /** The entities that follow lie on this layer. */
    public Dxf on(String name) {
        layer = name;
        return this;
    }

    public Dxf add(String type, String groups) {
        entities.add("0 " + type + " 8 " + layer + " " + groups);
        return this;
    }

    Dxf section(String name, String groups) {
        sections.add("0 SECTION 2 " + name + " " + groups + " 0 ENDSEC");
        return this;
    }

    /** A separate line from each point to the next. */
    public Dxf lines(double... xy) {
        for (int i = 0; i + 3 < xy.length; i += 2) {
            add("LINE", "10 " + xy[i] + " 20 " + xy[i + 1] + " 11 " + xy[i + 2] + " 21 " + xy[i + 3]);
        }
        return this;
    }

    public Dxf box(double left, double bottom, double right, double top) {
        return lines(left, bottom, right, bottom, right, top, left, top, left, bottom);
    }

    /** A door that is shut towards the east and drawn open towards the north. */
    public Dxf door(double x, double y, double leaf) {
        return lines(x, y, x, y + leaf).add("ARC", "10 " + x + " 20 " + y + " 40 " + leaf + " 50 0 51 90");
    }

    /** A solid fill of rings, each given by its coordinates. */
    Dxf hatch(int style, double[]... rings) {
        StringBuilder groups = new StringBuilder("2 SOLID 70 1 91 " + rings.length);
        for (double[] ring : rings) {
            groups.append(" 92 2 72 0 73 1 93 ").append(ring.length / 2);
            for (int i = 0; i < ring.length; i++) {
                groups.append(i % 2 == 0 ? " 10 " : " 20 ").append(ring[i]);
            }
            groups.append(" 97 0");
        }
        return add("HATCH", groups + " 75 " + style + " 76 1 98 0");
    }

    public String text() {
        String all =
                String.join(" ", sections) + " 0 SECTION 2 ENTITIES " + String.join(" ", entities) + " 0 ENDSEC 0 EOF";
        return all.strip().replace(' ', '\n') + "\n";
    }
}
