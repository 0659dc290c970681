/**
 * The checker, which turns syntax trees into IR. {@link org.monkeyc.monkey.check.Checker} lists its steps. Each
 * sub-package uses only those before it in this order: symbols, worklist, resolve, code, rules, expression, body,
 * assemble, reflection.
 */
package org.monkeyc.monkey.check;
