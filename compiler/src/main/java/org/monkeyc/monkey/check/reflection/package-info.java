/** Decides what the module {@code reflection} describes, and writes the code behind it. */
package org.monkeyc.monkey.check.reflection;
