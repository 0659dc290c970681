Import highscores

Private
Import telemetry
