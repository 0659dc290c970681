/** The Java side of mojo's platform layer in a page. Most of that layer is script: see {@code ScriptedClasses}. */
package org.monkeyc.tools.web.page.mojo;
