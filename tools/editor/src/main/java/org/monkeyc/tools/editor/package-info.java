/** What editors need. Each command has a package of its own below this one. */
package org.monkeyc.tools.editor;
