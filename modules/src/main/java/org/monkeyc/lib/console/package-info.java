/** The Java half of the module {@code console}. */
package org.monkeyc.lib.console;
