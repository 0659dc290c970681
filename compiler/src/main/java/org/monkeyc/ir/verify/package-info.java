/** Checks that a program keeps the rules of the IR, so that a faulty pass is found before the JVM finds it. */
package org.monkeyc.ir.verify;
