package penumbra.internal.io.imports.plan;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import penumbra.internal.io.imports.shapes.ShapeGroup;

/** Tells what a layer, a block or a shape depicts from the words in its name: the AIA's codes, and plain words. */
final class LayerNames {
    private static final Pattern BREAK = Pattern.compile("\\P{L}+|(?<=\\p{Ll})(?=\\p{Lu})");

    /** In order: a wall's dimensions are notes, but a wall in section or in a garden is a wall. */
    private static final List<Words> WORDS = List.of(
            new Words(
                    PlanPart.NOTE,
                    "dim dimension anno annotation anntext text txt label note tag iden symb legend title titleblock"
                            + " ttlb defpoints nplt cntr centerline centreline leader revcloud bemaßung bemassung"
                            + " beschriftung cota cote cotation texto texte"),
            new Words(
                    PlanPart.OVERHEAD,
                    "head header lintel ovhd overhead above below hidden demo demolition fndn foundation footer footing"
                            + " stem sturz fundament abbruch"),
            new Words(
                    PlanPart.FURNITURE,
                    "furn furniture furnishing case casework cabinet millwork wdwk fixt fixture pfix sanr sanitary eqpm"
                            + " equipment appl appliance chair table desk sofa couch bench shelf shelves wardrobe"
                            + " counter möbel moebel mobilier meuble mobiliario mueble arredi meubel"),
            new Words(PlanPart.DOOR, "door opening tür türen tuer tueren porte puerta porta deur deuren"),
            new Words(
                    PlanPart.WALL,
                    "wall partition prtn tptn wand wände waende mauer mur muro pared parete parede muur wanden"),
            new Words(PlanPart.OTHER, "glaz window glass cols column pillar evtr fenster"),
            new Words(
                    PlanPart.NOTE,
                    "grid axis axes achse achsen sect section route path arrow egress evacuation escape north sheet"
                            + " border viewport vport guide"),
            new Words(
                    PlanPart.OVERHEAD,
                    "beam joist truss roof clng ceiling soffit canopy projection lite lighting powr elec electrical"
                            + " hvac duct pipe piping sprn hral handrail railing dach decke balken techo plafond"),
            new Words(
                    PlanPart.SITE,
                    "site landscape landscaping tree shrub plnt planting vegetation garden topo contour prop property"
                            + " parcel road baum bäume arbre arbol árbol"),
            new Words(
                    PlanPart.FLOORING,
                    "flor flooring tile tiling paving pavement carpet rug strs stair step ramp fliesen bodenbelag"
                            + " treppe carrelage escalier pavimento escalera"));

    /** These may as well name the rooms' own outlines, so they count only where another layer has the walls. */
    private static final Pattern AREAS = Pattern.compile(
            "(?i)(class=|\\p{L}[-_ ])?"
                    + "(floors?(?![-_ ]*\\d)|rooms?|areas?|spaces?|zones?|slabs?|footprints?)([-_ ](finish|pattern|hatch)\\p{L}*)?\\P{L}*");

    private record Words(PlanPart part, Set<String> words) {
        Words(PlanPart part, String words) {
            this(part, Set.of(words.split(" ")));
        }

        boolean has(String word) {
            return words.contains(word) || word.endsWith("s") && words.contains(word.substring(0, word.length() - 1));
        }
    }

    private LayerNames() {}

    /** Null if the name says nothing. */
    static @Nullable PlanPart part(String name) {
        List<String> words = BREAK.splitAsStream(ShapeGroup.withoutReference(name))
                .map(word -> word.toLowerCase(Locale.ROOT))
                .toList();
        return WORDS.stream()
                .filter(known -> words.stream().anyMatch(known::has))
                .map(Words::part)
                .findFirst()
                .orElse(null);
    }

    static boolean namesAreas(String name) {
        return AREAS.matcher(ShapeGroup.withoutReference(name)).matches();
    }
}
