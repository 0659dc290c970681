/** Traversals of the IR, for passes that care about only a few kinds of node. */
package org.monkeyc.ir.walk;
