/**
 * Decodes WAV and MP3 files in plain Java. The compiler uses it too, to tell which sounds will play. The MP3 decoder
 * follows ISO 11172-3 and 13818-3, whose terms it uses and whose tables it holds.
 */
package org.monkeyc.lib.sound;
