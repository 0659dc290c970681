/**
 * What a mojo game's jar holds besides code, under {@code org/monkeyc/game/}: its files in {@code data/}, their names
 * in {@code index}, and its {@code settings}. The Java half of mojo reads all three. Included files lie in
 * {@code org/monkeyc/included/}, with an index of their own.
 */
package org.monkeyc.pack.game;
