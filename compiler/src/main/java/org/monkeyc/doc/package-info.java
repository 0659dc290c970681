/** Makes a reference from doc comments, for {@code monkeyc doc} and for the standard modules' own pages. */
package org.monkeyc.doc;
