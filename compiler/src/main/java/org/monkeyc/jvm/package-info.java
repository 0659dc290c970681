/** Turns the IR into class files. This package and those below it hold every fact about the JVM. */
package org.monkeyc.jvm;
