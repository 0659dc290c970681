/**
 * What the untyped languages share. Their grammars build one tree of {@code Node}s, and their {@code LanguageRules} say
 * where they differ. {@code DynamicCompiler} lists the steps.
 */
package org.monkeyc.siblings.dynamic;
