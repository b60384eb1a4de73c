package penumbra.internal.web.build;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipFile;
import org.teavm.backend.javascript.JSModuleType;
import org.teavm.diagnostics.DefaultProblemTextConsumer;
import org.teavm.diagnostics.Problem;
import org.teavm.tooling.TeaVMProblemRenderer;
import org.teavm.tooling.TeaVMTargetType;
import org.teavm.tooling.TeaVMTool;
import org.teavm.tooling.TeaVMToolException;
import org.teavm.vm.TeaVMOptimizationLevel;
import org.teavm.vm.TeaVMPhase;
import org.teavm.vm.TeaVMProgressFeedback;
import org.teavm.vm.TeaVMProgressListener;
import penumbra.internal.io.ThirdPartyNotices;
import penumbra.internal.web.platform.BrowserThreads;

/**
 * Compiles the page, and all that it reaches of the editor, the views and the engine, to one script. The build runs it
 * after the Java compiler. It does nothing if no class has changed, and fails if some code cannot run in a browser.
 */
public final class BrowserBuild {
    private static final String MAIN = "penumbra.internal.web.Page";

    private BrowserBuild() {}

    /** Takes Maven's list of the libraries, the folder of supplements to their terms, and the folder of classes. */
    public static void main(String[] args) throws IOException, TeaVMToolException {
        Path classes = Path.of(args[2]);
        Path folder = classes.resolve("penumbra/web");
        Path script = classes.resolveSibling("engine.js");
        Path packed = folder.resolve("engine.js.gz");
        Path stamp = classes.resolveSibling("engine.stamp");
        String inputs = fingerprint(classes);
        if (Files.exists(packed)
                && Files.exists(stamp)
                && Files.readString(stamp).equals(inputs)) {
            return;
        }
        Files.deleteIfExists(stamp);
        System.out.println("Compiling the editor for the browser. This is skipped while the code stays the same.");
        Collection<String> reached = Compiler.compile(script);
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(packed))) {
            out.write(Brackets.mended(Files.readString(script)).getBytes(StandardCharsets.UTF_8));
        }
        Files.writeString(folder.resolve("notices.txt"), notices(Path.of(args[0]), Path.of(args[1]), reached));
        Files.writeString(stamp, inputs);
    }

    private static List<Path> classPath() {
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(Path::of)
                .toList();
    }

    /** Of the libraries' names, and of the content of every class that a page might reach. */
    private static String fingerprint(Path classes) throws IOException {
        CRC32C sum = new CRC32C();
        sum.update((classPath() + System.getProperty("penumbra.readable")).getBytes(StandardCharsets.UTF_8));
        Path internal = classes.resolve("penumbra/internal");
        try (Stream<Path> files = Files.walk(internal)) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                if (!file.startsWith(internal.resolve("app")) && !file.startsWith(internal.resolve("cli"))) {
                    sum.update(Files.readAllBytes(file));
                }
            }
        }
        return Long.toHexString(sum.getValue());
    }

    /** The terms of TeaVM's class library, and of each library that has a class in the script. */
    private static String notices(Path list, Path supplements, Collection<String> reached) throws IOException {
        List<String> lines = Files.readAllLines(list);
        List<Path> jars = classPath().stream().filter(Files::isRegularFile).toList();
        Stream.Builder<String> carried = Stream.<String>builder().add(":teavm-classlib:");
        for (Path jar : jars) {
            try (ZipFile zip = new ZipFile(jar.toFile())) {
                if (reached.stream().anyMatch(name -> zip.getEntry(name.replace('.', '/') + ".class") != null)) {
                    carried.add(":" + String.valueOf(jar.getFileName()).replaceFirst("-\\d.*", ":"));
                }
            }
        }
        List<String> names = carried.build().toList();
        return ThirdPartyNotices.gather(
                lines.stream()
                        .filter(line -> names.stream().anyMatch(line::contains))
                        .toList(),
                jars,
                supplements);
    }

    /** A class of its own, so that TeaVM is not loaded when there is nothing to do. */
    private static final class Compiler {
        /** Returns the names of the classes in the script. */
        static Collection<String> compile(Path script) throws TeaVMToolException {
            TeaVMTool tool = new TeaVMTool();
            tool.setTargetType(TeaVMTargetType.JAVASCRIPT);
            tool.setJsModuleType(JSModuleType.UMD);
            tool.setMainClass(MAIN);
            tool.setEntryPointName("startPenumbra");
            tool.setOptimizationLevel(TeaVMOptimizationLevel.ADVANCED);
            tool.setObfuscated(!Boolean.getBoolean("penumbra.readable"));
            tool.setClassPath(classPath().stream().map(Path::toFile).toList());
            tool.getTransformers().add(StandIns.class.getName());
            tool.setTargetDirectory(script.toAbsolutePath().resolveSibling("").toFile());
            tool.setTargetFileName(String.valueOf(script.getFileName()));
            tool.setProgressListener(new TeaVMProgressListener() {
                @Override
                public TeaVMProgressFeedback phaseStarted(TeaVMPhase phase, int count) {
                    if (phase == TeaVMPhase.COMPILING) {
                        Interruptions.narrow(tool.getDependencyInfo().getCallGraph(), BrowserThreads.class.getName());
                    }
                    return TeaVMProgressFeedback.CONTINUE;
                }

                @Override
                public TeaVMProgressFeedback progressReached(int progress) {
                    return TeaVMProgressFeedback.CONTINUE;
                }
            });
            tool.generate();
            if (!tool.getProblemProvider().getSevereProblems().isEmpty()) {
                describe(tool);
                throw new IllegalStateException("The code above cannot run in a browser. Use what TeaVM's class"
                        + " library has, or write a stand-in: see penumbra.internal.web.standins.");
            }
            return tool.getClasses();
        }

        /** Each lack once, with the nearest calls that lead to it. */
        private static void describe(TeaVMTool tool) {
            Set<String> told = new HashSet<>();
            for (Problem problem : tool.getProblemProvider().getSevereProblems()) {
                DefaultProblemTextConsumer text = new DefaultProblemTextConsumer();
                problem.render(text);
                if (told.add(text.getText())) {
                    StringBuilder calls = new StringBuilder(text.getText());
                    TeaVMProblemRenderer.renderCallStack(
                            tool.getDependencyInfo().getCallGraph(), problem.getLocation(), calls);
                    calls.toString().lines().limit(8).forEach(System.err::println);
                }
            }
        }
    }
}
