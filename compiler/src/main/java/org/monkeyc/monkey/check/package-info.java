/**
 * Checks a Monkey X program on demand from Main, and lowers it to IR in the same walk.
 *
 * <p>{@link org.monkeyc.monkey.check.Checker} lists the steps. Symbols resolve their types lazily; naming one puts it
 * on the work list of {@code Reach}. The other classes are functions, grouped by subject, that take a {@code Context}
 * and a tree and give IR. After an error they give {@code Types.BROKEN}, about which nothing more is reported.
 */
package org.monkeyc.monkey.check;
