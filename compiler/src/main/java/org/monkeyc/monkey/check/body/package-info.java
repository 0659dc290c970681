/** Checks the code of one declaration, statement by statement, and lowers it to IR. */
package org.monkeyc.monkey.check.body;
