package org.monkeyc.jvm.code;

import org.monkeyc.ir.ArrayType;
import org.monkeyc.ir.BinaryOp;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.ExprVisitor;
import org.monkeyc.ir.Field;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Type;
import org.monkeyc.ir.UnaryOp;
import org.monkeyc.jvm.classfile.JavaMember;
import org.objectweb.asm.Opcodes;

/** Writes expressions for their values. */
final class ValueCode implements ExprVisitor {
    private final MethodWriter body;
    private final Instructions code;
    private final Frames frames;

    ValueCode(MethodWriter body) {
        this.body = body;
        this.code = body.code;
        this.frames = body.frames;
    }

    /** Leaves the value on the stack; nothing if it is void. */
    void push(Expr expr) {
        int height = frames.height();
        if (code.isReachable()) {
            expr.accept(this);
        }
        frames.cut(height);
        Type type = expr.type();
        if (type != Primitive.VOID) {
            frames.push(body.frameType(type));
        }
    }

    /** Evaluates for the effects alone. */
    void drop(Expr expr) {
        if (expr instanceof Expr.Call call) {
            body.calls.drop(call);
        } else if (!(expr instanceof Expr.GetLocal || expr instanceof Expr.Constant)) {
            push(expr);
            if (expr.type() != Primitive.VOID) {
                code.op(JvmKinds.pop(JvmKinds.of(expr.type())));
            }
        }
    }

    /** Runs the steps of a sequence, and gives the scope to close once its result is known. */
    int enter(Expr.Sequence sequence) {
        int scope = frames.openScope();
        int line = body.statementLine();
        body.statements.writeAll(sequence.steps());
        body.startStatement(line);
        return scope;
    }

    @Override
    public void visitConstant(Expr.Constant constant) {
        if (constant.value() instanceof String text) {
            body.constants.pushText(code, text);
        } else {
            code.constant(constant.value());
        }
    }

    @Override
    public void visitGetLocal(Expr.GetLocal get) {
        code.local(Opcodes.ILOAD + JvmKinds.of(get.type()), body.slotOf(get.local()));
    }

    @Override
    public void visitGetGlobal(Expr.GetGlobal get) {
        getField(Opcodes.GETSTATIC, get.field());
    }

    @Override
    public void visitGetField(Expr.GetField get) {
        push(get.object());
        body.blame(get.line());
        getField(Opcodes.GETFIELD, get.field());
    }

    @Override
    public void visitGetElement(Expr.GetElement get) {
        push(get.sequence());
        push(get.index());
        body.blame(get.line());
        if (get.sequence().type() instanceof ArrayType array) {
            code.op(ArrayCode.access(Opcodes.IALOAD, array));
        } else {
            StringCode.codeAt(code);
        }
    }

    @Override
    public void visitLength(Expr.Length length) {
        push(length.sequence());
        if (length.sequence().type() == Primitive.STRING) {
            StringCode.length(code);
        } else {
            code.op(Opcodes.ARRAYLENGTH);
        }
    }

    @Override
    public void visitUnary(Expr.Unary unary) {
        if (ConditionCode.isTest(unary)) {
            truthOf(unary);
        } else {
            unary(unary);
        }
    }

    @Override
    public void visitBinary(Expr.Binary binary) {
        if (ConditionCode.isTest(binary)) {
            truthOf(binary);
        } else {
            arithmetic(binary);
        }
    }

    @Override
    public void visitConcat(Expr.Concat concat) {
        StringCode.concat(body, concat);
    }

    @Override
    public void visitConvert(Expr.Convert convert) {
        if (convert.type() == Primitive.STRING) {
            StringCode.ofNumber(body, convert.operand());
        } else {
            push(convert.operand());
            JvmKinds.convert(code, JvmKinds.of(convert.operand().type()), JvmKinds.of(convert.type()));
        }
    }

    @Override
    public void visitCodeToString(Expr.CodeToString text) {
        StringCode.ofCode(body, text.code());
    }

    @Override
    public void visitCast(Expr.Cast cast) {
        push(cast.operand());
        if (!cast.operand().type().isSubtypeOf(cast.type())) {
            code.op(Opcodes.CHECKCAST, body.nameOf(cast.type()));
        }
    }

    @Override
    public void visitTryCast(Expr.TryCast cast) {
        push(cast.operand());
        if (cast.operand().type().isSubtypeOf(cast.type())) {
            return;
        }
        String type = body.nameOf(cast.type());
        JumpTarget fits = new JumpTarget();
        code.op(Opcodes.DUP);
        code.op(Opcodes.INSTANCEOF, type);
        code.jump(Opcodes.IFNE, fits);
        code.op(Opcodes.POP);
        code.op(Opcodes.ACONST_NULL);
        code.place(fits);
        code.op(Opcodes.CHECKCAST, type);
    }

    @Override
    public void visitInstanceOf(Expr.InstanceOf test) {
        push(test.operand());
        code.op(Opcodes.INSTANCEOF, body.nameOf(test.tested()));
    }

    @Override
    public void visitCall(Expr.Call call) {
        body.calls.call(call);
    }

    @Override
    public void visitCallSuper(Expr.CallSuper call) {
        body.calls.callSuper(call);
    }

    @Override
    public void visitNew(Expr.New creation) {
        body.calls.create(creation);
    }

    @Override
    public void visitNewArray(Expr.NewArray creation) {
        ArrayCode.create(body, creation);
    }

    @Override
    public void visitArrayOf(Expr.ArrayOf literal) {
        ArrayCode.literal(body, literal);
    }

    @Override
    public void visitResize(Expr.Resize resize) {
        ArrayCode.resize(body, resize);
    }

    @Override
    public void visitSlice(Expr.Slice slice) {
        ArrayCode.slice(body, slice);
    }

    @Override
    public void visitConditional(Expr.Conditional choice) {
        choose(choice.type(), choice.condition(), choice.then(), choice.otherwise());
    }

    @Override
    public void visitSequence(Expr.Sequence sequence) {
        int scope = enter(sequence);
        push(sequence.result());
        frames.closeScope(scope);
    }

    private void truthOf(Expr test) {
        choose(Primitive.BOOL, test, Expr.Constant.TRUE, Expr.Constant.FALSE);
    }

    private void getField(int opcode, Field field) {
        JavaMember member = body.program.members().of(field);
        code.field(opcode, member);
        if (field.foreign() != null) {
            if (opcode == Opcodes.GETSTATIC) {
                frames.push(Opcodes.NULL);
            }
            body.boundary.fromJava(member.descriptor(), field.type(), true);
        }
    }

    private void arithmetic(Expr.Binary binary) {
        push(binary.left());
        push(binary.right());
        if (binary.op() == BinaryOp.DIVIDE || binary.op() == BinaryOp.REMAINDER) {
            body.blame(binary.line());
        }
        if (binary.op() == BinaryOp.REMAINDER && binary.type() == Primitive.FLOAT32) {
            code.invoke(Opcodes.INVOKESTATIC, "org/monkeyc/runtime/Floats", "remainder", "(FF)F");
        } else {
            code.op(intOpcode(binary.op()) + JvmKinds.of(binary.type()));
        }
    }

    private static int intOpcode(BinaryOp op) {
        return switch (op) {
            case ADD -> Opcodes.IADD;
            case SUBTRACT -> Opcodes.ISUB;
            case MULTIPLY -> Opcodes.IMUL;
            case DIVIDE -> Opcodes.IDIV;
            case REMAINDER -> Opcodes.IREM;
            case SHIFT_LEFT -> Opcodes.ISHL;
            case SHIFT_RIGHT -> Opcodes.ISHR;
            case BIT_AND -> Opcodes.IAND;
            case BIT_OR -> Opcodes.IOR;
            case BIT_XOR -> Opcodes.IXOR;
            default -> throw new IllegalArgumentException(op + " is not arithmetic");
        };
    }

    private void unary(Expr.Unary unary) {
        int kind = JvmKinds.of(unary.type());
        push(unary.operand());
        if (unary.op() == UnaryOp.NEGATE) {
            code.op(Opcodes.INEG + kind);
        } else {
            code.constant(-1);
            JvmKinds.convert(code, JvmKinds.INT, kind);
            code.op(Opcodes.IXOR + kind);
        }
    }

    private void choose(Type type, Expr condition, Expr then, Expr otherwise) {
        int height = frames.height();
        JumpTarget second = new JumpTarget();
        JumpTarget end = new JumpTarget();
        body.conditions.jumpIf(condition, false, second);
        push(then);
        if (!second.isUsed()) {
            return;
        }
        code.jump(Opcodes.GOTO, end);
        frames.cut(height);
        code.place(second);
        push(otherwise);
        if (type != Primitive.VOID) {
            frames.replaceTop(body.frameType(type));
        }
        code.place(end);
    }
}
