/** The Java halves of the standard modules, as far as a page differs. */
package org.monkeyc.tools.web.page.modules;
