package penumbra.internal.figure.markup;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Seeded formulas: mostly grammatical ones, with slips and TeX's special characters strewn in. */
final class RandomFormulas {
    private static final List<String> ODD = List.of(
            "^^5c",
            "^^M",
            "&",
            "\\end{pmatrix}",
            "\\begin{cases}",
            "^^7b",
            "\\input",
            "\\def",
            "\\csname",
            "\\\\",
            "$",
            "^",
            "_",
            "'",
            "'",
            "{",
            "}",
            "{}",
            "[",
            "]",
            "~",
            "\"",
            "`",
            "\\",
            " ",
            "é",
            "ę",
            "ß",
            "--",
            "\\limits",
            "\\lt",
            "\\omicron",
            "\\not",
            "\\dots",
            "\\right)",
            "\\big",
            "\\sqrt",
            "\\text",
            "\\hat");

    private final SplittableRandom random;

    RandomFormulas(long seed) {
        random = new SplittableRandom(seed);
    }

    String next() {
        return list(3);
    }

    private String list(int depth) {
        return Stream.generate(() -> atom(depth) + scripts(depth))
                .limit(random.nextInt(1, 3))
                .collect(Collectors.joining());
    }

    private String scripts(int depth) {
        return switch (random.nextInt(9)) {
            case 0 -> "^" + argument(depth);
            case 1, 2 -> "_" + argument(depth);
            case 3 -> "'" + scripts(depth);
            default -> "";
        };
    }

    private String argument(int depth) {
        return random.nextInt(4) == 0 ? atom(depth - 1) : "{" + list(depth - 1) + "}";
    }

    private String atom(int depth) {
        Command kind =
                random.nextInt(5) == 0 ? Command.ACCENT : Command.values()[random.nextInt(Command.values().length)];
        int choice = random.nextInt(10);
        if (depth <= 0 || choice < 3) {
            return random.nextInt(4) == 0 ? one(ODD) : Character.toString(random.nextInt(' ', '~' + 1));
        }
        if (choice == 3) {
            return "{" + list(depth - 1) + "}";
        }
        if (choice == 4) {
            String name = one(List.of("matrix", "pmatrix", "bmatrix", "Bmatrix", "vmatrix", "Vmatrix", "cases"));
            return "\\begin{" + name + "}" + list(depth - 1) + one(List.of("&", "\\\\", "\\\\ &")) + list(depth - 2)
                    + "\\end{" + name + "}";
        }
        return switch (kind) {
            case SYMBOL, OPERATOR, DELIMITER, ESCAPE, SPACE -> name(kind);
            case LIMITS -> name(Command.OPERATOR) + name(kind);
            case SIZE -> name(kind) + delimiter();
            case LEFT, RIGHT -> "\\left" + delimiter() + list(depth - 1) + "\\right" + delimiter();
            case FRACTION -> name(kind) + argument(depth) + argument(depth);
            case ROOT -> name(kind) + (random.nextBoolean() ? "" : "[" + list(depth - 1) + "]") + argument(depth);
            case ACCENT, STYLE, OPERATOR_NAME -> name(kind) + argument(depth);
            case ALPHABET -> name(kind) + (random.nextBoolean() ? "{R}" : argument(1));
            case TEXT -> name(kind) + "{" + list(0) + list(0) + "}";
        };
    }

    private String delimiter() {
        return random.nextBoolean()
                ? name(Command.DELIMITER)
                : one(List.of("(", ")", "[", "]", "<", ">", "|", "/", "."));
    }

    private String name(Command kind) {
        return one(kind.tokens()) + " ";
    }

    private String one(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
