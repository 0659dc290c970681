/** Writes the bytecode of methods. */
package org.monkeyc.jvm.code;
