/** Gathers the checked code into a program, adding what can be settled only once everything has been reached. */
package org.monkeyc.monkey.check.assemble;
