/** The text of every message, in one enum per subject. */
package org.monkeyc.diag.catalogue;
