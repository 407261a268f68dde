import type { Translate } from './language.ts'

export interface Dish {
  Title: string
  Description: string
  Price: { Amount: number; Currency: string }
  Vegetarian?: boolean
}

export interface Section {
  Title: string
  Dishes?: Dish[]
  Sections?: Section[]
}

const euros = (Amount: number) => ({ Amount, Currency: 'EUR' })

export const menu = (t: Translate): Section[] => [
  {
    Title: t('To begin', 'Vorweg'),
    Dishes: [
      {
        Title: t('Three oysters', 'Drei Austern'),
        Description: t('Shallot vinegar, lemon', 'Schalottenessig, Zitrone'),
        Price: euros(12),
      },
      {
        Title: t('Shaved fennel', 'Gehobelter Fenchel'),
        Description: t('Blood orange, olives, mint', 'Blutorange, Oliven, Minze'),
        Price: euros(9.5),
        Vegetarian: true,
      },
      {
        Title: t('Sourdough', 'Sauerteigbrot'),
        Description: t('Seaweed butter, sea salt', 'Algenbutter, Meersalz'),
        Price: euros(5),
        Vegetarian: true,
      },
    ],
  },
  {
    Title: t('From the fire', 'Vom Feuer'),
    Dishes: [
      {
        Title: t('Whole mackerel', 'Ganze Makrele'),
        Description: t('Charred lemon, fennel tops', 'Gegrillte Zitrone, Fenchelgrün'),
        Price: euros(22),
      },
      {
        Title: t('Mussels in cider', 'Muscheln in Cidre'),
        Description: t('Leeks, cream, chips', 'Lauch, Sahne, Pommes frites'),
        Price: euros(19.5),
      },
      {
        Title: t('Ember squash', 'Kürbis aus der Glut'),
        Description: t('Brown butter, hazelnuts, sage', 'Nussbutter, Haselnüsse, Salbei'),
        Price: euros(17),
        Vegetarian: true,
      },
    ],
  },
  {
    Title: t('To finish', 'Danach'),
    Dishes: [
      {
        Title: t('Lemon tart', 'Zitronentarte'),
        Description: t('Burnt meringue', 'Geflämmtes Baiser'),
        Price: euros(8.5),
        Vegetarian: true,
      },
      {
        Title: t('Baked pear', 'Ofenbirne'),
        Description: t('Salted caramel, oats', 'Salzkaramell, Hafer'),
        Price: euros(8),
        Vegetarian: true,
      },
    ],
  },
  {
    Title: t('To drink', 'Getränke'),
    Sections: [
      {
        Title: t('Wine by the glass', 'Offene Weine'),
        Dishes: [
          {
            Title: 'Riesling',
            Description: t('Dry, from steep slate', 'Trocken, vom steilen Schiefer'),
            Price: euros(7.5),
          },
          {
            Title: t('Pinot noir', 'Spätburgunder'),
            Description: t('Light, served cool', 'Leicht, kühl serviert'),
            Price: euros(8.5),
          },
        ],
      },
      {
        Title: t('Without alcohol', 'Alkoholfrei'),
        Dishes: [
          {
            Title: t('Rhubarb soda', 'Rhabarberschorle'),
            Description: t('Pressed in the kitchen', 'Selbst gepresst'),
            Price: euros(4.5),
          },
        ],
      },
    ],
  },
]

export function dishesIn(sections: Section[] = []): Dish[] {
  return sections.flatMap(({ Dishes = [], Sections }) => [...Dishes, ...dishesIn(Sections)])
}

/** Keeps the dishes that mention the query, and the sections that still have any. */
export function search(sections: Section[], query: string): Section[] {
  const words = query.trim().toLowerCase()
  return sections
    .map(({ Title, Dishes = [], Sections = [] }) => ({
      Title,
      Dishes: Dishes.filter((dish) => `${dish.Title} ${dish.Description}`.toLowerCase().includes(words)),
      Sections: search(Sections, query),
    }))
    .filter((section) => section.Dishes.length > 0 || section.Sections.length > 0)
}
