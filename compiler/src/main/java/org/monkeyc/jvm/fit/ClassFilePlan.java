package org.monkeyc.jvm.fit;

import java.util.List;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Field;
import org.monkeyc.ir.FunctionDef;

/**
 * What one class file holds.
 *
 * @param isCompanion whether this holds only static members for which the type's own class file has no room
 * @param lineOffset what to take from each line to make it fit the 16 bits of a line table
 */
public record ClassFilePlan(
        ClassType type, boolean isCompanion, List<Field> fields, List<FunctionDef> functions, int lineOffset) {}
