/**
 * What the untyped languages share. Their grammars build one tree of {@link org.monkeyc.dynamic.Node}s, and their
 * {@link org.monkeyc.dynamic.Rules} say where they differ. {@link org.monkeyc.dynamic.DynamicCompiler} lists
 * the steps.
 */
package org.monkeyc.dynamic;
