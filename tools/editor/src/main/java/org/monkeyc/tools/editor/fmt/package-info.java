/** The formatter, for {@code monkeyc fmt} and for the language server. */
package org.monkeyc.tools.editor.fmt;
