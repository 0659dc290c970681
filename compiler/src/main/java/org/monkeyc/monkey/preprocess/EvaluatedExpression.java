package org.monkeyc.monkey.preprocess;

import java.util.List;
import org.monkeyc.monkey.tree.ExprTree;

/** The expression of a directive, with its value on the jvm and the variables that were read for that. */
record EvaluatedExpression(ExprTree tree, Object value, List<String> namesRead) {}
