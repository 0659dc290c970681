/**
 * The game's side of {@code run --reload}, and what the compiler tells it. Each build of the program has a class loader
 * of its own, below the one that has the runtime, mojo and the program's Java. No ordinary jar has these classes.
 */
package org.monkeyc.lib.reload;
