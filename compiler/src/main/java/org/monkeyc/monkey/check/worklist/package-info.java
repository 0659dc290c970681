/** What the program has reached, in which order, and what of that is still to be checked. */
package org.monkeyc.monkey.check.worklist;
