/**
 * The typed, immutable intermediate representation, which knows no source language and no JVM.
 *
 * <p>Symbols ({@link org.monkeyc.ir.ClassType}, {@link org.monkeyc.ir.Function}, {@link org.monkeyc.ir.Field},
 * {@link org.monkeyc.ir.Local}, {@link org.monkeyc.ir.Label}) compare by identity. Their names are the source's own,
 * and need be neither unique nor legal on the JVM. Operands are evaluated from left to right. The only implicit
 * conversion is from a class to its ancestors and interfaces.
 */
package org.monkeyc.ir;
