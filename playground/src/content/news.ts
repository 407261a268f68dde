import boat from './images/boat.svg'
import bread from './images/bread.svg'
import lemons from './images/lemons.svg'
import oysters from './images/oysters.svg'
import pears from './images/pears.svg'
import wine from './images/wine.svg'
import type { Translate } from './language.ts'

export interface Article {
  URLSegment: string
  Date: string
  Picture: string
  Title: string
  Content: string
}

/** Newest first. */
export const news = (t: Translate): Article[] => [
  {
    URLSegment: 'lemons',
    Date: '2026-02-12',
    Picture: lemons,
    Title: t('The lemons are in', 'Die Zitronen sind da'),
    Content: t(
      `<p>Twelve crates came this morning, with their leaves still on. The whole kitchen smells of them.</p>
      <p>Half go under salt for the summer. The rest go on the grill beside the mackerel, or into the <em>lemon tart</em>, which stays on the menu until the last crate is empty.</p>`,
      `<p>Heute früh kamen zwölf Kisten, die Blätter noch am Zweig. Die ganze Küche duftet danach.</p>
      <p>Die Hälfte legen wir für den Sommer in Salz ein. Der Rest kommt zur Makrele auf den Grill oder in die <em>Zitronentarte</em>, die bis zur letzten Kiste auf der Karte bleibt.</p>`,
    ),
  },
  {
    URLSegment: 'day-boats',
    Date: '2026-01-20',
    Picture: boat,
    Title: t('Why we buy from day boats', 'Warum wir vom Kutter kaufen'),
    Content: t(
      `<p>They leave before dawn and tie up outside our door by noon. No fish is on ice for more than a few hours.</p>
      <p>Small boats stay in when it blows, so after a storm the menu is shorter. We think that is a fair price.</p>`,
      `<p>Sie laufen im Dunkeln aus und liegen mittags vor unserer Tür. Kein Fisch liegt länger als ein paar Stunden auf Eis.</p>
      <p>Bei Sturm bleiben kleine Boote im Hafen, dann ist die Karte kürzer. Das ist es uns wert.</p>`,
    ),
  },
  {
    URLSegment: 'bread',
    Date: '2025-12-04',
    Picture: bread,
    Title: t('Bread to take home', 'Brot zum Mitnehmen'),
    Content: t(
      `<p>You kept asking, so on Saturdays we now bake forty loaves more. They come out of the oven at nine.</p>
      <p>Knock at the kitchen door and bring a bag. A jar of starter is free to anyone who promises to feed it.</p>`,
      `<p>Weil Sie so oft gefragt haben, backen wir samstags vierzig Laibe mehr. Um neun kommen sie aus dem Ofen.</p>
      <p>Klopfen Sie an die Küchentür. Ein Glas Sauerteig gibt es gratis für alle, die ihn zu füttern versprechen.</p>`,
    ),
  },
  {
    URLSegment: 'wine',
    Date: '2025-11-06',
    Picture: wine,
    Title: t('An evening of cool reds', 'Ein Abend mit kühlen Roten'),
    Content: t(
      `<p>Red wine does go with fish, and we have six bottles to prove it. Each comes with a small plate from the fire.</p>
      <p>We pour them on the last Thursday of the month, at one long table.</p>`,
      `<p>Rotwein passt sehr wohl zu Fisch, und sechs Flaschen sollen es beweisen. Zu jeder gibt es einen kleinen Teller vom Feuer.</p>
      <p>Wir schenken sie am letzten Donnerstag im Monat aus, an einer langen Tafel.</p>`,
    ),
  },
  {
    URLSegment: 'pears',
    Date: '2025-09-25',
    Picture: pears,
    Title: t('Pears from the old orchard', 'Birnen aus dem Obstgarten'),
    Content: t(
      `<p>The trees have had their best year in a decade. Their pears are hard as wood until they meet an oven.</p>
      <p>We leave them in the embers overnight, and by morning they need only a spoon.</p>`,
      `<p>Die alten Bäume tragen so gut wie seit zehn Jahren nicht. Ihre Birnen sind hart wie Holz, bis sie in den Ofen kommen.</p>
      <p>Wir lassen sie über Nacht in der Glut, und am Morgen genügt ein Löffel.</p>`,
    ),
  },
  {
    URLSegment: 'oysters',
    Date: '2025-09-03',
    Picture: oysters,
    Title: t('Oyster season opens', 'Die Austernzeit beginnt'),
    Content: t(
      `<p>There is an R in the month again, and the first baskets are in from the mudflats. They are small, cold and sweet.</p>
      <p>If you have never tried one, say so. The first is on the house.</p>`,
      `<p>Der Monat hat wieder ein R, und die ersten Körbe sind aus dem Watt gekommen. Die Austern sind klein, kalt und süß.</p>
      <p>Wenn Sie noch nie eine probiert haben: Die erste geht aufs Haus.</p>`,
    ),
  },
]
