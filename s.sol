Cost 75
