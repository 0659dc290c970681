/**
 * The values of the untyped languages. A value is null, a {@code Long}, a {@code Boolean}, a {@code String} or {@code
 * Text}, a {@code Vector}, a {@code Hash} or a {@code Callable}.
 */
package org.monkeyc.runtime.dynamic;
