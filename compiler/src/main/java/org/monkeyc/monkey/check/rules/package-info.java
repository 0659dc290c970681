/** The rules for declarations as wholes: duplicate names, overrides, interfaces, and the warnings about an App. */
package org.monkeyc.monkey.check.rules;
