/** Fetches Java libraries with Maven's own resolver. */
package org.monkeyc.tools.resolver;
