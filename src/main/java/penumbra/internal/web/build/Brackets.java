package penumbra.internal.web.build;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.teavm.model.BasicBlock;
import org.teavm.model.Instruction;
import org.teavm.model.Program;
import org.teavm.model.Variable;
import org.teavm.model.instructions.AssignInstruction;
import org.teavm.model.instructions.BinaryInstruction;
import org.teavm.model.instructions.BinaryOperation;
import org.teavm.model.instructions.InvokeInstruction;
import org.teavm.model.instructions.NegateInstruction;
import org.teavm.model.instructions.NumericOperandType;
import org.teavm.model.util.DefinitionExtractor;

/**
 * Keeps the order of floating-point operations. TeaVM prints a + (b − c) without its brackets, which rounds otherwise and
 * breaks the exact predicates. It keeps them in a − −(b − c), and in −a × −(b / c), which have the same bits.
 */
final class Brackets {
    private Brackets() {}

    static void keep(Program program) {
        List<BinaryInstruction> found = new ArrayList<>();
        Map<Variable, Instruction> sources = new HashMap<>();
        DefinitionExtractor definitions = new DefinitionExtractor();
        for (BasicBlock block : program.getBasicBlocks()) {
            for (Instruction step : block) {
                step.acceptVisitor(definitions);
                Stream.of(definitions.getDefinedVariables()).forEach(variable -> sources.put(variable, step));
                if (step instanceof BinaryInstruction binary && binary.getOperandType() == NumericOperandType.DOUBLE) {
                    found.add(binary);
                }
            }
        }
        for (BinaryInstruction binary : found) {
            Instruction source = sources.get(binary.getSecondOperand());
            while (source instanceof AssignInstruction copy) {
                source = sources.get(copy.getAssignee());
            }
            BinaryOperation inner = source instanceof BinaryInstruction nested ? nested.getOperation() : null;
            // An argument or a call's result may become a sum when TeaVM inlines the call.
            boolean sum = source == null
                    || source instanceof InvokeInstruction
                    || inner == BinaryOperation.ADD
                    || inner == BinaryOperation.SUBTRACT;
            boolean product = inner == BinaryOperation.MULTIPLY || inner == BinaryOperation.DIVIDE;
            if (sum && binary.getOperation() == BinaryOperation.ADD) {
                BinaryInstruction difference =
                        new BinaryInstruction(BinaryOperation.SUBTRACT, NumericOperandType.DOUBLE);
                difference.setFirstOperand(binary.getFirstOperand());
                difference.setSecondOperand(negated(binary.getSecondOperand(), binary));
                difference.setReceiver(binary.getReceiver());
                difference.setLocation(binary.getLocation());
                binary.replace(difference);
            } else if (product && binary.getOperation() == BinaryOperation.MULTIPLY) {
                binary.setFirstOperand(negated(binary.getFirstOperand(), binary));
                binary.setSecondOperand(negated(binary.getSecondOperand(), binary));
            }
        }
    }

    /** TeaVM brackets negative constants, but not −0. */
    static String mended(String script) {
        return script.replace("--0.0", "- -0.0");
    }

    private static Variable negated(Variable value, Instruction before) {
        NegateInstruction negation = new NegateInstruction(NumericOperandType.DOUBLE);
        negation.setOperand(value);
        negation.setReceiver(before.getProgram().createVariable());
        negation.setLocation(before.getLocation());
        before.insertPrevious(negation);
        return negation.getReceiver();
    }
}
