/** Parts of Java's library where TeaVM's own are missing, inexact, large or slow. */
package org.monkeyc.tools.web.page.jdk;
