/**
 * What the untyped languages share. Their grammars build one tree of {@link org.monkeyc.siblings.dynamic.Node}s, and their
 * {@link org.monkeyc.siblings.dynamic.Rules} say where they differ. {@link org.monkeyc.siblings.dynamic.DynamicCompiler} lists
 * the steps.
 */
package org.monkeyc.siblings.dynamic;
