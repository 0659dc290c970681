/**
 * Lets a front end write IR whose functions nest and use each other's locals, and turns that into ordinary IR. The
 * front end fills a {@link org.monkeyc.siblings.closure.NestedProgram} and hands it to {@link
 * org.monkeyc.siblings.closure.ClosureConversion}.
 */
package org.monkeyc.siblings.closure;
