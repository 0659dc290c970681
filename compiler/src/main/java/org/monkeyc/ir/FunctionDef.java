package org.monkeyc.ir;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The code of a function.
 *
 * @param parameters for a method or constructor, the receiver comes first, and is never assigned
 * @param body null for an abstract method. Unless the result is void, control never runs off its end
 */
public record FunctionDef(Function function, List<Local> parameters, Stmt.@Nullable Block body) {}
