package penumbra.internal.io.imports.source;

import java.util.stream.DoubleStream;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Limits;
import penumbra.internal.scene.Vec;

/** Numbers and letters as paths and transforms spell them: apart by space or commas, or run together as in 1.5.5-2. */
public final class Tokens {
    private final String text;
    private int at;

    public Tokens(String text) {
        this.text = text;
    }

    /** All the numbers of a text that holds nothing else. */
    public static double[] numbers(String text) {
        Tokens tokens = new Tokens(text);
        double[] numbers = tokens.numbers();
        if (tokens.hasMore()) {
            throw tokens.expected("a number");
        }
        return numbers;
    }

    /** The one number that a text holds. */
    public static double number(String text) {
        Tokens tokens = new Tokens(text);
        double number = tokens.number();
        if (tokens.hasMore()) {
            throw new BadInputException("\"" + Element.brief(text) + "\" is not a number");
        }
        return number + 0.0;
    }

    public boolean hasMore() {
        while (at < text.length() && (Character.isWhitespace(text.charAt(at)) || text.charAt(at) == ',')) {
            at++;
        }
        return at < text.length();
    }

    /** NaN and infinity count as numbers, to be refused by name. */
    public boolean atNumber() {
        return hasMore() && ("0123456789+-.".indexOf(text.charAt(at)) >= 0 || sees("nan") || sees("inf"));
    }

    public double number() {
        hasMore();
        int start = at;
        skip("+-");
        if (sees("nan") || sees("inf")) {
            return Limits.requireNumber(sees("nan") ? Double.NaN : Double.POSITIVE_INFINITY, "a number");
        }
        if (digits() + (skip(".") ? digits() : 0) == 0) {
            at = start;
            throw expected("a number");
        }
        int end = at;
        if (skip("eE")) {
            skip("+-");
            at = digits() > 0 ? at : end;
        }
        return Limits.requireNumber(Double.parseDouble(text.substring(start, at)), "a number");
    }

    /** The numbers up to the next letter. */
    public double[] numbers() {
        DoubleStream.Builder numbers = DoubleStream.builder();
        for (int count = 0; atNumber(); count++) {
            if (count > 2 * Limits.COORDINATES) {
                throw Limits.tooManyVertices();
            }
            numbers.add(number());
        }
        return numbers.build().toArray();
    }

    public Vec point() {
        return new Vec(number(), number());
    }

    /** A single digit, which needs nothing between it and the next number. */
    public boolean flag() {
        if (!hasMore() || !skip("01")) {
            throw expected("the flag 0 or 1");
        }
        return text.charAt(at - 1) == '1';
    }

    /** The next character, which must be one of these. */
    public char oneOf(String characters, String description) {
        if (!hasMore() || !skip(characters)) {
            throw expected(description);
        }
        return text.charAt(at - 1);
    }

    /** The letters or percent sign that come at once, such as a unit; possibly none. */
    public String word() {
        int start = at;
        while (at < text.length() && (Character.isLetter(text.charAt(at)) || text.charAt(at) == '%')) {
            at++;
        }
        return text.substring(start, at);
    }

    /** The letters and digits that come at once, such as a function's name. */
    public String identifier() {
        int start = at;
        while (at < text.length() && Character.isLetterOrDigit(text.charAt(at))) {
            at++;
        }
        return text.substring(start, at);
    }

    public BadInputException expected(String what) {
        String rest = text.substring(at, Math.min(text.length(), at + 40));
        return new BadInputException(
                "expected " + what + ", but found " + (rest.isEmpty() ? "the end" : '"' + Element.brief(rest) + '"'));
    }

    private boolean sees(String word) {
        return text.regionMatches(true, at, word, 0, word.length());
    }

    private boolean skip(String characters) {
        boolean found = at < text.length() && characters.indexOf(text.charAt(at)) >= 0;
        at += found ? 1 : 0;
        return found;
    }

    private int digits() {
        int start = at;
        while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
            at++;
        }
        return at - start;
    }
}
