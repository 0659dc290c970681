/**
 * The compiler's public Java API, which starts at {@link org.monkeyc.api.Compilation}. Every other package is
 * internal, and may change in any version.
 */
package org.monkeyc.api;
