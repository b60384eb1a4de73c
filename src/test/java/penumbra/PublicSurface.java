package penumbra;

import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import penumbra.internal.cli.Cli;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/**
 * What programs can rely on, one fact to a line: the API's types and members, and the commands' options. Run with a
 * release's jar first on the class path, it prints that release's {@code surface.txt}.
 */
public final class PublicSurface {
    private PublicSurface() {}

    public static void main(String[] args) throws ReflectiveOperationException {
        lines().forEach(System.out::println);
    }

    static List<String> lines() throws ReflectiveOperationException {
        List<String> lines = new ArrayList<>();
        Stream.of(
                        Main.class,
                        Scene.class,
                        Position.class,
                        Probability.class,
                        FigureView.class,
                        Explanation.class,
                        Explanation.Blocker.class)
                .forEach(type -> describe(type, lines));
        var constructor = Cli.class.getDeclaredConstructor(Consumer.class);
        constructor.setAccessible(true);
        Consumer<Path> noWindow = file -> {};
        var withCommands = Cli.class.getDeclaredMethod("withCommands", CommandLine.class, String[].class);
        withCommands.setAccessible(true);
        ((CommandLine) withCommands.invoke(null, new CommandLine(constructor.newInstance(noWindow)), new String[0]))
                .getSubcommands()
                .forEach((name, command) -> describe(command.getCommandSpec(), lines));
        return lines.stream().sorted().toList();
    }

    private static void describe(Class<?> type, List<String> lines) {
        lines.add(type.toGenericString() + " extends " + type.getSuperclass().getName());
        Stream.of(type.getGenericInterfaces())
                .forEach(each -> lines.add(type.getName() + " implements " + each.getTypeName()));
        Stream.<Member[]>of(type.getDeclaredConstructors(), type.getDeclaredMethods(), type.getDeclaredFields())
                .flatMap(Stream::of)
                .filter(member -> Modifier.isPublic(member.getModifiers()) && !member.isSynthetic())
                .forEach(member -> lines.add(member.toString()));
        if (type.isEnum()) {
            Stream.of(type.getEnumConstants())
                    .map(Enum.class::cast)
                    .forEach(constant ->
                            lines.add(type.getName() + "." + constant.name() + " has ordinal " + constant.ordinal()));
        }
    }

    private static void describe(CommandSpec command, List<String> lines) {
        command.options()
                .forEach(option -> Stream.of(option.names())
                        .forEach(name -> lines.add(
                                command.name() + " " + name + (option.arity().max() > 0 ? " VALUE" : ""))));
    }
}
