/** The Java half of the core modules: trigonometry, number sorting and hashing. */
package org.monkeyc.lib.core;
