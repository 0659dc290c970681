/**
 * IR-to-IR passes. Each does what the JIT compiler cannot, because it sees no whole program, changes no data structure
 * and comes late, and each keeps the program's output and its run-time errors exactly.
 */
package org.monkeyc.opt;
