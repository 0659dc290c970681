/**
 * Lets a front end write IR whose functions nest and use each other's locals, and turns that into ordinary IR. The
 * front end fills a {@link org.monkeyc.closure.NestedProgram} and hands it to {@link
 * org.monkeyc.closure.ClosureConversion}.
 */
package org.monkeyc.closure;
