/**
 * The values of the untyped languages. A value is a {@code Long}, a {@code Boolean}, a {@code String}, a {@link
 * org.monkeyc.runtime.dynamic.Vector}, a {@link org.monkeyc.runtime.dynamic.Hash}, a {@link
 * org.monkeyc.runtime.dynamic.Callable} or null.
 */
package org.monkeyc.runtime.dynamic;
