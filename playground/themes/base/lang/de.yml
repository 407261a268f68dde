de:
  Page:
    SKIP: Zum Inhalt
  Header:
    PAGES: Seiten
    THEME: Design
    LANGUAGE: Sprache
  Hero:
    DAY: Vom Kutter <em>direkt aufs Feuer.</em>
    DAY_INTRO: Wir kochen, was morgens im Hafen ankommt, über Buchenholz und mit Gemüse vom Hof nebenan.
    MENU: Zur Speisekarte
  Home:
    FAVOURITES: Den Weg wert
    WHOLE_MENU: Die ganze Karte
    LATEST: Zuletzt in der Küche
  Menu:
    INTRO: Kurz, saisonal und am besten zum Teilen.
    FILTER: Karte filtern
    EXAMPLE: Zum Beispiel Zitrone
    TOTAL:
      one: Ein Eintrag
      other: '{count} Einträge'
    EMPTY: Heute gibt es nichts mit „{query}“.
    VEGETARIAN: Vegetarisch
  News:
    INTRO: Was hereinkam, was auf dem Feuer steht und was bald kommt.
    PAGES: Seiten der Neuigkeiten
    NEWER: Neuere
    OLDER: Ältere
    ALL: Alle Neuigkeiten
  Footer:
    MOTTO: Kommen Sie einfach vorbei. Die Hälfte der Tische halten wir frei.
    OPEN: Geöffnet
    HOURS: Mittwoch bis Sonntag<br>Von mittags bis spät
    FIND: Adresse
    ADDRESS: Im alten Netzboden<br>Am Ende der Mole
    FICTION: Ein erfundenes Restaurant, gebaut mit vite-plugin-silverstripe.
    FEED: News-Feed
