package org.monkeyc.testsuite.harness;

/** What a finished command or program left. */
public record Run(int status, String out, String err) {}
