package org.seatproof.browser;

import org.teavm.common.LoopGraph;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.MethodReference;
import org.teavm.model.Program;
import org.teavm.model.instructions.InvocationType;
import org.teavm.model.instructions.InvokeInstruction;
import org.teavm.model.util.ProgramUtils;

/** Run by TeaVM as it compiles: starts each of our methods that has a loop with {@link Deadline#check}. */
public final class DeadlineChecks implements ClassHolderTransformer {
    @Override
    public void transformClass(ClassHolder type, ClassHolderTransformerContext context) {
        if (!type.getName().startsWith("org.seatproof.")) {
            return;
        }
        for (var method : type.getMethods()) {
            var program = method.getProgram();
            // An initialiser that was cut short would leave its class broken for every later count.
            if (program != null && !method.getName().equals("<clinit>") && hasLoop(program)) {
                var check = new InvokeInstruction();
                check.setType(InvocationType.SPECIAL);
                check.setMethod(new MethodReference(Deadline.class, "check", void.class));
                program.basicBlockAt(0).addFirst(check);
            }
        }
    }

    private static boolean hasLoop(Program program) {
        return new LoopGraph(ProgramUtils.buildControlFlowGraph(program)).knownLoops().length > 0;
    }
}
