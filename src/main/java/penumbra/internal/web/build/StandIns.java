package penumbra.internal.web.build;

import java.lang.reflect.Method;
import java.util.List;
import java.util.stream.Stream;
import org.teavm.model.AccessLevel;
import org.teavm.model.BasicBlock;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.ElementModifier;
import org.teavm.model.Instruction;
import org.teavm.model.MethodDescriptor;
import org.teavm.model.MethodHolder;
import org.teavm.model.MethodReference;
import org.teavm.model.Program;
import org.teavm.model.ValueType;
import org.teavm.model.Variable;
import org.teavm.model.instructions.ExitInstruction;
import org.teavm.model.instructions.InvocationType;
import org.teavm.model.instructions.InvokeInstruction;
import org.teavm.model.instructions.MonitorEnterInstruction;
import org.teavm.model.instructions.MonitorExitInstruction;
import penumbra.internal.web.standins.FormatStrings;
import penumbra.internal.web.standins.LibraryGaps;
import penumbra.internal.web.standins.MathGaps;
import penumbra.internal.web.standins.PlatformSeams;
import penumbra.internal.web.standins.Replaces;

/** Makes each method that a stand-in {@link Replaces} call that stand-in, as TeaVM reads its class. It also has the class's locks dropped and its {@link Brackets} kept. */
public final class StandIns implements ClassHolderTransformer {
    private final List<Method> standIns = Stream.of(
                    MathGaps.class, LibraryGaps.class, FormatStrings.class, PlatformSeams.class)
            .flatMap(type -> Stream.of(type.getDeclaredMethods()))
            .filter(method -> method.isAnnotationPresent(Replaces.class))
            .sorted((a, b) -> a.toString().compareTo(b.toString()))
            .toList();

    @Override
    public void transformClass(ClassHolder type, ClassHolderTransformerContext context) {
        type.getMethods().forEach(StandIns::removeLocking);
        type.getMethods().stream()
                .filter(MethodHolder::hasProgram)
                .forEach(method -> Brackets.keep(method.getProgram()));
        for (Method standIn : standIns) {
            Replaces replaces = standIn.getAnnotation(Replaces.class);
            if (Stream.of(replaces.value())
                    .anyMatch(owner -> owner.getName().equals(type.getName())
                            || owner == Stream.class
                                    && replaces.onInstance()
                                    && type.getInterfaces().contains(owner.getName()))) {
                replace(type, standIn, replaces);
            }
        }
    }

    /** A page has one thread, and TeaVM would take each lock for a place where a job may have to wait. */
    private static void removeLocking(MethodHolder method) {
        method.getModifiers().remove(ElementModifier.SYNCHRONIZED);
        for (BasicBlock block : method.hasProgram() ? method.getProgram().getBasicBlocks() : List.<BasicBlock>of()) {
            for (Instruction step = block.getFirstInstruction(); step != null; ) {
                Instruction next = step.getNext();
                if (step instanceof MonitorEnterInstruction || step instanceof MonitorExitInstruction) {
                    step.delete();
                }
                step = next;
            }
        }
    }

    private static void replace(ClassHolder type, Method standIn, Replaces replaces) {
        ValueType[] signature = Stream.concat(
                        Stream.of(standIn.getParameterTypes()), Stream.of(standIn.getReturnType()))
                .map(ValueType::parse)
                .toArray(ValueType[]::new);
        int receivers = replaces.onInstance() ? 1 : 0;
        MethodDescriptor descriptor = new MethodDescriptor(
                standIn.getName(), Stream.of(signature).skip(receivers).toArray(ValueType[]::new));
        MethodHolder old = type.getMethod(descriptor);
        if (old != null) {
            type.removeMethod(old);
        } else if (type.getName().startsWith("penumbra.")) {
            throw new IllegalStateException(standIn + " has nothing to replace in " + type.getName());
        }
        MethodHolder method = new MethodHolder(descriptor);
        method.setLevel(AccessLevel.PUBLIC);
        if (!replaces.onInstance()) {
            method.getModifiers().add(ElementModifier.STATIC);
        }
        MethodReference target =
                new MethodReference(standIn.getDeclaringClass().getName(), standIn.getName(), signature);
        method.setProgram(callOf(target, replaces.onInstance()));
        type.addMethod(method);

        MethodHolder initializer = type.getMethod(new MethodDescriptor("<clinit>", ValueType.VOID));
        if (replaces.withInitializer() && initializer != null) {
            type.removeMethod(initializer);
        }
    }

    /** A body that hands its arguments on. Its first variable is the receiver, also where there is none. */
    private static Program callOf(MethodReference target, boolean onInstance) {
        Program program = new Program();
        if (!onInstance) {
            program.createVariable();
        }
        InvokeInstruction call = new InvokeInstruction();
        call.setType(InvocationType.SPECIAL);
        call.setMethod(target);
        call.setArguments(Stream.generate(program::createVariable)
                .limit(target.parameterCount())
                .toArray(Variable[]::new));
        ExitInstruction exit = new ExitInstruction();
        if (target.getReturnType() != ValueType.VOID) {
            call.setReceiver(program.createVariable());
            exit.setValueToReturn(call.getReceiver());
        }
        BasicBlock block = program.createBasicBlock();
        block.add(call);
        block.add(exit);
        return program;
    }
}
