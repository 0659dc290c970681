' Only its name matters.
