/** Code that runs in the page, and never in a JVM. */
package org.monkeyc.tools.web.page;
