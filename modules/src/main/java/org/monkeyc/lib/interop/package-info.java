/** What the compiler's adapters call, to convert the values that cross between Monkey and Java. */
package org.monkeyc.lib.interop;
