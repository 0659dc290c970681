'The target's own interface for games that do without mojo.

Import brl.gametarget
