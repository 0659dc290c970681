/** Turns a linked program into a library, with entry points and names that Java code can rely on. */
package org.monkeyc.jvm.export;
