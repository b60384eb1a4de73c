package penumbra.internal.figure.markup;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import penumbra.internal.figure.markup.ParsedFormula.Token;

/**
 * Parses the tokens of a formula by TeX's grammar for mathematics. It reads on after an objection, so that it finds every
 * unlisted command.
 */
final class FormulaParser {
    /** Names that other typesetters have for ordinary characters. */
    private static final Map<String, String> ALIASES = Map.of("\\lt", "<", "\\gt", ">", "\\omicron", "o");

    private static final String DELIMITERS = "()[]<>|/.";
    private static final String END = "";

    /** The limit of amsmath. */
    private static final int MOST_COLUMNS = 10;

    private final List<String> source;
    private final List<Token> out = new ArrayList<>();
    private final Set<String> unlisted = new LinkedHashSet<>();
    private String objection = "";
    private int at;

    /** How many accents stand over the present place. */
    private int accents;

    FormulaParser(List<String> source) {
        this.source = source;
    }

    ParsedFormula parse() {
        list(END);
        refuseSeparator(peek());
        return new ParsedFormula(objection.isEmpty() ? List.copyOf(out) : List.of(), objection, unlisted);
    }

    /** Atoms with their scripts, up to a closing token or the end of the group. */
    private void list(String closer) {
        while (!peek().equals(closer) && !endsGroup()) {
            int start = out.size();
            if (!isScript(peek())) {
                boolean operator = atom();
                if (operator && peek().equals("\\limits")) {
                    emit(next());
                }
            }
            scripts(start);
        }
    }

    /** Returns whether the atom is an operator. */
    private boolean atom() {
        String token = next();
        Command kind = Command.of(token);
        if (kind == null) {
            plain(token);
            return false;
        }
        // Under nested accents, amsmath drops the group that a font makes, so scripts inside and outside it would
        // clash.
        boolean guarded = accents > 0 && (kind == Command.STYLE || kind == Command.ALPHABET);
        if (guarded) {
            emit("{");
        }
        emit(token);
        complete(kind, token);
        if (guarded) {
            emit("}");
        }
        return kind == Command.OPERATOR || kind == Command.OPERATOR_NAME;
    }

    /** What follows a command. */
    private void complete(Command kind, String token) {
        switch (kind) {
            case FRACTION -> {
                argument(token);
                argument(token);
            }
            case ROOT -> root(token);
            case ACCENT -> {
                accents++;
                argument(token);
                accents--;
            }
            case STYLE, OPERATOR_NAME -> argument(token);
            case ALPHABET -> letters(token);
            case TEXT -> text();
            case SIZE -> delimiter(token);
            case LEFT -> fenced();
            case RIGHT -> object("\\left and \\right do not match");
            case LIMITS -> object("\\limits must come right after an operator, such as \\sum");
            default -> {
                /* A symbol or a space is complete. */
            }
        }
    }

    private void plain(String token) {
        if (token.equals("{")) {
            emit(token);
            list("}");
            refuseSeparator(peek());
            emit(next());
        } else if (FormulaTokens.opensMatrix(token)) {
            matrix(token);
        } else if (isScript(token) || token.equals("$") || token.equals("@")) {
            object(token + " cannot stand here");
        } else if (token.startsWith("\\")) {
            unknown(token);
        } else if (token.charAt(0) > '~' || token.equals("\"") || token.equals("`")) {
            object("write " + token + " inside \\text{…}");
        } else {
            emit(token);
        }
    }

    /** The braces keep TeX from taking the separators for those of a table around the formula. */
    private void matrix(String begin) {
        String end = begin.replace("\\begin", "\\end");
        int most = begin.contains("cases") ? 2 : MOST_COLUMNS;
        emit("{");
        emit(begin);
        int column = 1;
        for (entry(); !peek().equals(end); entry()) {
            FormulaTokens.require(peek().equals("&") || peek().equals("\\\\"), begin + " lacks its " + end);
            column = peek().equals("&") ? column + 1 : 1;
            FormulaTokens.require(column <= most, begin + " may have at most " + most + " columns");
            emit(next());
        }
        emit(next());
        emit("}");
    }

    /** TeX would take a bracket or a star at the start of a row for an option. */
    private void entry() {
        if (peek().equals("[") || peek().equals("*")) {
            emit("{");
            emit("}");
        }
        list(END);
    }

    private static void refuseSeparator(String token) {
        FormulaTokens.require(
                !FormulaTokens.endsEntry(token) && !FormulaTokens.opensMatrix(token),
                token.equals("&")
                        ? "write & as \\&, except between the entries of a matrix"
                        : token + " cannot stand here");
    }

    private void unknown(String command) {
        FormulaTokens.require(
                !command.equals("\\begin") && !command.equals("\\end"),
                "the command " + command
                        + " is unknown or not allowed, except with {matrix}, {pmatrix}, {bmatrix}, {Bmatrix}, {vmatrix}, {Vmatrix} and {cases}");
        unlisted.add(command.substring(1));
        object("the command " + command + " is unknown or not allowed");
    }

    /** An atom takes one subscript and one superscript, of which its primes are the start. */
    private void scripts(int atom) {
        if (isScript(peek()) && hasScriptedAccent(out.subList(atom, out.size()))) {
            emit("{");
            emit("}");
        }
        Set<String> taken = new LinkedHashSet<>();
        String last = END;
        while (isScript(peek())) {
            String script = next();
            boolean lower = script.equals("_");
            if (!taken.add(lower ? "_" : "^") && (lower || !last.equals("'"))) {
                object("it has a double " + (lower ? "subscript" : "superscript")
                        + "; group with braces, as in {x^a}^b");
            }
            emit(script);
            if (!script.equals("'")) {
                argument(script);
            }
            last = script;
        }
    }

    /** TeX drops the braces around a lone accent, whose scripts would then clash with those of the group. */
    private static boolean hasScriptedAccent(List<Token> atom) {
        return atom.stream().anyMatch(token -> Command.of(token.text()) == Command.ACCENT)
                && atom.stream().anyMatch(token -> isScript(token.text()));
    }

    private void argument(String owner) {
        requireArgument(owner);
        if (peek().equals("{")) {
            atom();
            return;
        }
        emit("{");
        if (peek().equals("'")) {
            emit(next());
        } else {
            atom();
        }
        emit("}");
    }

    private void requireArgument(String owner) {
        FormulaTokens.require(!endsGroup(), owner + " lacks an argument");
    }

    /** These fonts have other signs, or none, in the places of the characters that they lack. */
    private void letters(String font) {
        int start = out.size();
        argument(font);
        boolean capitals = !font.equals("\\mathfrak");
        if (!out.subList(start, out.size()).stream()
                .allMatch(token -> token.text().matches(capitals ? "[A-Z{}]" : "[A-Za-z0-9{}]"))) {
            object(font + " takes only " + (capitals ? "capital letters" : "letters and digits"));
        }
    }

    private void root(String token) {
        if (peek().equals("[")) {
            emit(next());
            emit("{");
            list("]");
            emit("}");
            if (endsGroup()) {
                object("the index of a root lacks its ]");
                return;
            }
            emit(next());
        }
        argument(token);
    }

    private void fenced() {
        delimiter("\\left");
        list("\\right");
        if (endsGroup()) {
            object("\\left and \\right do not match");
        } else {
            emit(next());
            delimiter("\\right");
        }
    }

    private void delimiter(String owner) {
        if (!endsGroup() && (DELIMITERS.contains(peek()) || Command.of(peek()) == Command.DELIMITER)) {
            emit(next());
        } else {
            object(owner + " needs a delimiter, such as ( or \\{");
        }
    }

    /** The argument of {@code \text}: words, spaces and escaped characters. */
    private void text() {
        requireArgument("\\text");
        StringBuilder words = new StringBuilder();
        int depth = 0;
        do {
            String token = source.get(at++);
            depth += token.equals("{") ? 1 : token.equals("}") ? -1 : 0;
            words.append(inText(token));
        } while (depth > 0);
        out.add(new Token(words.toString(), true));
    }

    private String inText(String token) {
        refuseSeparator(token);
        if (Command.of(token) == Command.ESCAPE || token.equals("\\{") || token.equals("\\}")) {
            return token.substring(1);
        }
        if (token.startsWith("\\") && Command.of(token) == null) {
            unknown(token);
        }
        return switch (token) {
            case "{", "}", "\\!" -> "";
            case "~", "\\ ", "\\;", "\\:" -> " ";
            case "\\," -> "\u2009";
            case "\\quad" -> "   ";
            case "\\qquad" -> "      ";
            default -> {
                if ("\\^_$@".indexOf(token.charAt(0)) >= 0) {
                    object("\\text{…} takes only words; close it before " + token);
                }
                yield token;
            }
        };
    }

    private static boolean isScript(String token) {
        return token.equals("^") || token.equals("_") || token.equals("'");
    }

    private boolean endsGroup() {
        return peek().equals(END) || peek().equals("}") || FormulaTokens.endsEntry(peek());
    }

    /** The next token that is no space. */
    private String peek() {
        while (at < source.size() && source.get(at).equals(" ")) {
            at++;
        }
        return at == source.size() ? END : ALIASES.getOrDefault(source.get(at), source.get(at));
    }

    private String next() {
        String token = peek();
        at++;
        return token;
    }

    private void emit(String token) {
        out.add(new Token(token, false));
    }

    private void object(String cause) {
        objection = objection.isEmpty() ? cause : objection;
    }
}
