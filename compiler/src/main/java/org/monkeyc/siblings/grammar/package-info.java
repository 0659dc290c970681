/** What the grammars of the small languages share: positions, limits, error messages and recovery. */
package org.monkeyc.siblings.grammar;
