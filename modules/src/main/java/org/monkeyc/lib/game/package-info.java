/**
 * What a game's jar or site holds, as plain data: its settings, its files and their pixels.
 */
package org.monkeyc.lib.game;
