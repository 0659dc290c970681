/** Shoo: static types, structs, arrays and closures. One pass over the tree both checks it and lowers it. */
package org.monkeyc.siblings.shoo;
