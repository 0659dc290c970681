package org.monkeyc.pack.game;

import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;

/**
 * A game's share of its jar.
 *
 * @param resources contents by entry name
 * @param filesRead the files that were packed and the folders that were listed; a change in any calls for a new build
 */
public record GameFiles(SortedMap<String, byte[]> resources, List<Path> filesRead) {}
