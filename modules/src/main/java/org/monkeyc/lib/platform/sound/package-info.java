/**
 * Sound output: a mixer on a thread of its own, which feeds OpenAL.
 */
package org.monkeyc.lib.platform.sound;
