package org.monkeyc.ir;

import java.util.List;

/**
 * The members of a class that is not foreign. An inherited abstract method that nothing calls need not be implemented.
 */
public record ClassDef(ClassType type, List<Field> fields, List<FunctionDef> functions) {}
