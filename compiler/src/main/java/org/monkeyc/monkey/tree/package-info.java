/** Immutable syntax trees of Monkey X and Cerberus X, with source spans. */
package org.monkeyc.monkey.tree;
