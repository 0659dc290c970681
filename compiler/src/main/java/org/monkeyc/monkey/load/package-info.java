/** Finds, reads and parses the modules of a Monkey program. */
package org.monkeyc.monkey.load;
