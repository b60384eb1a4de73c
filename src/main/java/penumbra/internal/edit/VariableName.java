package penumbra.internal.edit;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.ComponentPart;
import penumbra.internal.scene.ObstaclePart;
import penumbra.internal.scene.Part;
import penumbra.internal.scene.PointPart;
import penumbra.internal.scene.RoomPart;
import penumbra.internal.scene.Scene;

/** Reads and writes what {@code sweep --vary} and a figure’s plot name: a subject, perhaps the number of its part or vertex, and an aspect. */
public final class VariableName {
    private static final Pattern NUMBERED = Pattern.compile("(?s)(.+)\\.(\\d{1,9})");

    private VariableName() {}

    public static Variable read(String text, Scene scene) {
        int dot = text.lastIndexOf('.');
        Aspect aspect = Stream.of(Aspect.values())
                .filter(each -> dot > 0 && each.word().equalsIgnoreCase(text.substring(dot + 1)))
                .findFirst()
                .orElseThrow(() ->
                        new BadInputException("--vary takes a name such as q.x, p.sigma, A.angle or A.2.gap, not '"
                                + text + "'; it must end in one of " + words(Stream.of(Aspect.values()))));
        Variable variable = find(text.substring(0, dot), aspect, scene);
        if (!variable.existsIn(scene)) {
            throw new BadInputException(
                    text + (aspect == Aspect.SIGMA ? " needs a Gaussian, and " : " cannot be varied, as ")
                            + variable.subject(scene) + " has only "
                            + words(Variable.of(scene, variable.part(), variable.vertex()).stream()
                                    .map(Variable::aspect)));
        }
        return variable;
    }

    /** The name that {@link #read} takes for a variable. */
    public static String of(Variable variable, Scene scene) {
        Part part = variable.part();
        String subject = part.asPosition()
                .map(own -> own.point().name(scene)
                        + own.asComponent().map(one -> "." + (one.index() + 1)).orElse(""))
                .or(() -> part.asObstacle().map(own -> nameOf(own, scene)))
                .orElse("room");
        Vertex vertex = variable.vertex();
        return subject + (vertex == null ? "" : "." + vertex.number(scene)) + "."
                + variable.aspect().word();
    }

    private static String nameOf(ObstaclePart obstacle, Scene scene) {
        String name = obstacle.name(scene);
        boolean unique =
                !name.matches("(?i)[pq]") && ObstaclePart.named(name, scene).size() == 1;
        return unique ? name : "#" + (obstacle.index() + 1);
    }

    private static String words(Stream<Aspect> aspects) {
        return aspects.map(Aspect::word).collect(Collectors.joining(", "));
    }

    private static Variable find(String subject, Aspect aspect, Scene scene) {
        Optional<Part> whole = part(subject, scene);
        if (whole.isPresent()) {
            return new Variable(whole.get(), null, aspect);
        }
        Matcher numbered = NUMBERED.matcher(subject);
        Part part = (numbered.matches() ? part(numbered.group(1), scene) : whole)
                .orElseThrow(() -> new BadInputException("the scene has nothing called '" + subject + "'"));
        int number = Integer.parseInt(numbered.group(2));
        List<ComponentPart> components =
                part.asPosition().map(own -> own.point().components(scene)).orElse(List.of());
        if (number >= 1 && number <= components.size()) {
            return new Variable(components.get(number - 1), null, aspect);
        }
        Vertex vertex = Vertex.numbered(scene, part, number);
        if (vertex == null) {
            throw new BadInputException(
                    part.name(scene) + " has no " + (components.isEmpty() ? "vertex " : "part ") + number);
        }
        return new Variable(part, vertex, aspect);
    }

    /** p and q come first, in either case, then the obstacles' names, the room, and the obstacles' places as #1, #2. */
    private static Optional<Part> part(String name, Scene scene) {
        if (name.equalsIgnoreCase("p") || name.equalsIgnoreCase("q")) {
            return Optional.of(name.equalsIgnoreCase("p") ? PointPart.P : PointPart.Q);
        }
        List<ObstaclePart> named = ObstaclePart.named(name, scene);
        if (named.size() > 1) {
            throw new BadInputException(
                    "several obstacles are called '" + name + "'; give the place of one in the list, such as #"
                            + (named.get(0).index() + 1));
        }
        Part part = named.size() == 1
                ? named.get(0)
                : name.matches("#[1-9]\\d{0,8}")
                        ? new ObstaclePart(Integer.parseInt(name.substring(1)) - 1)
                        : name.equals("room") ? RoomPart.ROOM : null;
        return Optional.ofNullable(part).filter(found -> found.existsIn(scene));
    }
}
