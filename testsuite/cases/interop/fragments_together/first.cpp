this file is for another target, and is never read
