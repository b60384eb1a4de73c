package penumbra.internal.app;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * An archive of the classes that the window loads from its jars, which Java maps into memory instead of reading and
 * checking each. It fits only these very jars and this Java, and its name is made from both. Without one, the window
 * merely starts later.
 */
public final class ClassArchive {
    private static final String PREFIX = "penumbra-classes-";

    private final List<String> jars;
    private final String name;

    /** @param jars absolute paths, in the order in which the class path starts with them */
    public ClassArchive(List<String> jars) {
        this.jars = jars;
        StringBuilder stamp =
                new StringBuilder(System.getProperty("java.home")).append(System.getProperty("java.vm.version"));
        for (String jar : jars) {
            stamp.append(jar).append(new File(jar).length()).append(new File(jar).lastModified());
        }
        name = PREFIX + Integer.toHexString(stamp.toString().hashCode()) + ".jsa";
    }

    /** The archive in the first of these folders that has one. */
    Optional<Path> find(Path... folders) {
        return Stream.of(folders)
                .map(folder -> folder.resolve(name))
                .filter(Files::isRegularFile)
                .findFirst();
    }

    /** The option that has Java use an archive. An empty one marks a Java that cannot make any. */
    static List<String> using(Path archive) {
        return archive.toFile().length() == 0
                ? List.of()
                : List.of("-XX:SharedArchiveFile=" + archive, "-Xlog:disable");
    }

    /** The option that has Java list the classes that it loads. */
    public static String listingTo(Path list) {
        return "-XX:DumpLoadedClassList=" + list;
    }

    /** Makes the archive of a list of classes, in place of the folder's older ones. This takes a few seconds. */
    public void make(Path list, Path folder) throws IOException {
        try (DirectoryStream<Path> older = Files.newDirectoryStream(folder, PREFIX + "*.jsa")) {
            for (Path archive : older) {
                delete(archive);
            }
        }
        trim(list);
        Path unfinished = list.resolveSibling(list.getFileName() + ".part");
        Process dump = new ProcessBuilder(
                        QuickJava.java(),
                        "-Xshare:dump",
                        "-XX:+UseSerialGC",
                        "-XX:SharedClassListFile=" + list,
                        "-XX:SharedArchiveFile=" + unfinished,
                        "-cp",
                        String.join(File.pathSeparator, jars))
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        if (dump.onExit().join().exitValue() != 0) {
            delete(unfinished);
            Files.createFile(unfinished);
        }
        Files.move(unfinished, folder.resolve(name), StandardCopyOption.REPLACE_EXISTING);
    }

    /** A Java that was stopped may have left half a line. */
    public static void trim(Path list) throws IOException {
        String text = Files.readString(list);
        Files.writeString(list, text.substring(0, text.lastIndexOf('\n') + 1));
    }

    /** Java writes archives read-only, and Windows deletes no such file. */
    private static void delete(Path archive) throws IOException {
        archive.toFile().setWritable(true);
        Files.deleteIfExists(archive);
    }
}
