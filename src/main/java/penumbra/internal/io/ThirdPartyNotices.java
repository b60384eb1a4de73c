package penumbra.internal.io;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import penumbra.internal.scene.BadInputException;

/**
 * The licences and notices of every library that ships with the program. The build runs {@link #main}, which joins
 * Maven's list of the libraries with the texts inside their jars, and fails if a library's terms cannot be given.
 */
public final class ThirdPartyNotices {
    private static final String RESOURCE = "META-INF/THIRD-PARTY-NOTICES.txt";
    private static final String RULE = "=".repeat(80);

    /** A line of the list: (licence) … name (group:artifact:version - address). */
    private static final Pattern LISTED =
            Pattern.compile("\\s*(\\(.*\\)) (.*) \\(([^:\\s]+):([^:\\s]+):([^:\\s]+) - (.*)\\)");

    private static final Pattern LEGAL =
            Pattern.compile("(?i)(?!.*(/|\\.class|\\.png|\\.properties)$).*(licen[cs]e|notice|copying|/OFL).*");

    private ThirdPartyNotices() {}

    public static String text() {
        if (ThirdPartyNotices.class.getResource("/" + RESOURCE) == null) {
            throw new BadInputException("this copy was not built by Maven, which gathers the notices");
        }
        return new String(Resources.bytes("/" + RESOURCE), StandardCharsets.UTF_8);
    }

    /** Takes the list, the folder of supplements and the folder of classes. The libraries are on the class path. */
    public static void main(String[] args) throws IOException {
        List<Path> jars = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(Path::of)
                .toList();
        Path output = Path.of(args[2]).resolve(RESOURCE);
        Files.createDirectories(output.getParent());
        Files.writeString(output, gather(Files.readAllLines(Path.of(args[0])), jars, Path.of(args[1])));
    }

    /** @param supplements holds GROUP.txt for libraries whose jars lack their own terms */
    public static String gather(List<String> list, List<Path> jars, Path supplements) throws IOException {
        StringBuilder contents = new StringBuilder("Penumbra includes these libraries. Their terms follow.\n\n");
        StringBuilder terms = new StringBuilder();
        Map<String, String> firstGiven = new LinkedHashMap<>();
        for (String line : list) {
            Matcher library = LISTED.matcher(line);
            if (!library.matches()) {
                continue;
            }
            String name = library.group(2).replaceFirst(".*[^:]:(?!:)", "") + " " + library.group(5);
            String licence = library.group(1).replace(") (", "; ").replaceAll("^\\(|\\)$", "");
            Map<String, String> texts = texts(library, jars, supplements);
            if (texts.isEmpty() && !licence.matches("[^;]*Apache[^;]*")) {
                throw new IllegalStateException(name + " has no licence text in its jar; put its terms in "
                        + supplements.resolve(library.group(3) + ".txt"));
            }
            contents.append("  ").append(name).append(": ").append(licence).append('\n');
            terms.append(String.join("\n", "\n", RULE, name, library.group(6), licence, RULE, ""));
            if (texts.isEmpty()) {
                terms.append("\nThe Apache License 2.0 is given in full elsewhere in these notices.\n");
            }
            texts.forEach((file, text) -> {
                String earlier = firstGiven.putIfAbsent(text.replaceAll("\\s+", " "), file + " of " + name);
                terms.append(
                        "\n--- " + file + " ---\n" + (earlier == null ? text : "The same as " + earlier + ".") + "\n");
            });
        }
        return contents.append(terms).toString();
    }

    private static Map<String, String> texts(Matcher library, List<Path> jars, Path supplements) throws IOException {
        Map<String, String> texts = new LinkedHashMap<>();
        Path supplement = supplements.resolve(library.group(3) + ".txt");
        if (Files.exists(supplement)) {
            texts.put("Terms", Files.readString(supplement).strip());
        }
        for (Path jar : jars) {
            if (String.valueOf(jar.getFileName()).startsWith(library.group(4) + "-" + library.group(5))) {
                try (ZipFile zip = new ZipFile(jar.toFile())) {
                    for (ZipEntry entry : zip.stream().toList()) {
                        if (LEGAL.matcher(entry.getName()).matches()) {
                            texts.put(
                                    entry.getName(),
                                    decoded(zip.getInputStream(entry).readAllBytes()));
                        }
                    }
                }
            }
        }
        return texts;
    }

    /** Older notices are in Latin-1. */
    private static String decoded(byte[] bytes) {
        String text = new String(bytes, StandardCharsets.UTF_8);
        return (text.indexOf('\uFFFD') < 0 ? text : new String(bytes, StandardCharsets.ISO_8859_1))
                .replaceAll("[\\r\\f]", "")
                .stripTrailing();
    }
}
