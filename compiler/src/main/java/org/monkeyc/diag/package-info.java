/** Errors, warnings and notes: how they are collected, ordered and shown. */
package org.monkeyc.diag;
