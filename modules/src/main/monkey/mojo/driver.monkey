'What mojo's devices run on. It only imports the game target.

Import brl.gametarget
