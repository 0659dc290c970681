/**
 * Checks expressions and lowers them to IR in the same walk. Expressions, names, calls and initial values need each
 * other, and are the checker's recursive core.
 */
package org.monkeyc.monkey.check.expression;
