/**
 * What a game keeps between runs, and the folders that its paths stand for.
 */
package org.monkeyc.lib.platform.storage;
