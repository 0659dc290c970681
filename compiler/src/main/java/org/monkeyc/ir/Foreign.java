package org.monkeyc.ir;

import org.monkeyc.source.Span;

/**
 * Says that the host platform defines a symbol. Only the back end interprets the name.
 *
 * @param name for a class, its qualified name; for an instance member, its bare name; for a static member, {@code
 *     Owner.member}, or a bare name when its IR owner is the foreign class that has it; ignored for a constructor
 * @param declaration where to report a name or signature that the host does not have
 */
public record Foreign(String name, Span declaration) {}
