/** From the active text of one Monkey file to its syntax tree: the lexer, the grammar's helpers and error recovery. */
package org.monkeyc.monkey.parse;
