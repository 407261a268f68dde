import Feed from 'virtual:theme/Feed'
import { paginate } from 'vite-plugin-silverstripe/runtime'
import { translator } from './content/language.ts'
import { dishesIn, menu } from './content/menu.ts'
import { news } from './content/news.ts'
import * as day from './themes/day.ts'
import * as night from './themes/night.ts'

const PAGE_LENGTH = 3
const THEMES = [
  { prefix: '', templates: day, english: 'Day', german: 'Tag' },
  { prefix: 'night/', templates: night, english: 'Night', german: 'Nacht' },
]
const LANGUAGES = [
  { prefix: '', locale: 'en-GB', name: 'English' },
  { prefix: 'de/', locale: 'de-DE', name: 'Deutsch' },
]

const routes: Record<string, () => string> = {}
for (const theme of THEMES) for (const language of LANGUAGES) addSite(theme, language)
export default routes

function addSite(theme: (typeof THEMES)[number], language: (typeof LANGUAGES)[number]) {
  const { Page, HomePage, MenuPage, NewsPage, ArticlePage } = theme.templates
  const { locale } = language
  const t = translator(locale)

  // Links are relative to `base_tag`, so they work under any Vite `base`.
  const link = (path: string, to = theme, into = language) => `./${to.prefix}${into.prefix}${path}`
  const newsPath = (page: number) => (page === 1 ? 'news/' : `news/${page}/`)

  /** What `Page.ss` reads around each layout. */
  const frame = (path: string) => ({
    Link: link(path),
    HomeLink: link(''),
    FeedLink: link('feed.xml', THEMES[0]),
    Navigation: [
      { Title: t('Home', 'Start'), Link: link(''), IsCurrent: path === '' },
      { Title: t('Menu', 'Speisekarte'), Link: link('menu/'), IsCurrent: path === 'menu/' },
      { Title: t('News', 'Neues'), Link: link('news/'), IsCurrent: path.startsWith('news/') },
    ],
    Themes: THEMES.map((to) => ({ Title: t(to.english, to.german), Link: link(path, to), IsCurrent: to === theme })),
    Languages: LANGUAGES.map((into) => ({
      Title: into.name,
      Locale: into.locale,
      Link: link(path, theme, into),
      IsCurrent: into === language,
    })),
  })

  function add(path: string, render: (around: ReturnType<typeof frame>) => string) {
    routes[`/${theme.prefix}${language.prefix}${path}`] = () => render(frame(path))
  }

  const Sections = menu(t)
  const Dishes = dishesIn(Sections)
  const Articles = news(t).map((article) => ({ ...article, Link: link(`news/${article.URLSegment}/`) }))

  add('', (around) =>
    Page(
      { ...around, Title: t('A harbour kitchen', 'Eine Hafenküche'), MenuLink: link('menu/'), Dishes, Articles },
      { layout: HomePage, locale },
    ),
  )

  add('menu/', (around) =>
    Page(
      { ...around, Title: t('The menu', 'Die Speisekarte'), Sections, Total: Dishes.length },
      { layout: MenuPage, locale },
    ),
  )

  for (let start = 0; start < Articles.length; start += PAGE_LENGTH) {
    const list = paginate(Articles, { start, pageLength: PAGE_LENGTH, url: (_, page) => link(newsPath(page)) })
    add(newsPath(start / PAGE_LENGTH + 1), (around) =>
      Page(
        { ...around, Title: t('News from the kitchen', 'Neues aus der Küche'), Articles: list },
        { layout: NewsPage, locale },
      ),
    )
  }

  for (const article of Articles) {
    add(`news/${article.URLSegment}/`, (around) =>
      Page({ ...around, ...article, NewsLink: link('news/') }, { layout: ArticlePage, locale }),
    )
  }

  // A feed has no theme, and its links must be absolute.
  if (theme === THEMES[0]) {
    const baseHref = new URL(import.meta.env.BASE_URL, 'https://example.com').href
    const absolute = (relative: string) => new URL(relative, baseHref).href
    const Items = Articles.map((article) => ({ ...article, Link: absolute(article.Link) }))
    add('feed.xml', () => Feed({ Link: absolute(link('news/')), Items }, { locale }))
  }
}
