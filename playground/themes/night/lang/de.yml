de:
  Hero:
    NIGHT: Bleiben, bis <em>die Flut kommt.</em>
    NIGHT_INTRO: Austern, Glut und kalter Wein, beim letzten Licht auf der Mole.
