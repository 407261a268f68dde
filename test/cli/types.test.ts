import { symlinkSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { createApp, type Files, PACKAGE, REPO, viteConfig } from '../support/app.ts'
import { BIN, tsc, TSCONFIG } from './support.ts'

const RUNTIME = `import { cast, html, image, mount, paginate, type RenderOptions, type Template, type TemplateData } from 'vite-plugin-silverstripe/runtime'`

/** The lines of `code` that `tsc` judges wrongly: it must reject those that end in `// wrong`, and no other. */
function misjudged(files: Files, code: string, ...tscFlags: string[]): string[] {
  const source = `${RUNTIME}\n${code}`
  const app = createApp({ 'tsconfig.json': TSCONFIG, 'src/main.ts': source, ...files })
  const generated = app.node(BIN, 'types')
  if (generated.status !== 0) throw new Error(generated.output)

  const errors = tsc(app, ...tscFlags)
    .output.split(/\n(?=\S)/)
    .filter(Boolean)
  const lines = source.split('\n')
  const lineOf = (error: string) => lines[Number(/^src\/main\.ts\((\d+)/.exec(error)?.[1]) - 1]
  const isWrong = (line = '') => line.endsWith('// wrong')
  return [
    ...errors.filter((error) => !isWrong(lineOf(error))).map((error) => `${lineOf(error)}\n${error}`),
    ...lines.filter((line) => isWrong(line) && !errors.map(lineOf).includes(line)).map((line) => `accepted: ${line}`),
  ]
}

const page = (template: string, code: string, files: Files = {}, ...tscFlags: string[]) =>
  misjudged({ 'src/Page.ss': template, ...files }, `import Page from './Page.ss'\n${code}`, ...tscFlags)

const SHOP =
  '$Title $URLSegment $Greet(Ana) $Author.Name <% if $Items %><% loop $Items %>$Name<% loop $Tags %>$Label<% end_loop %><% end_loop %><% end_if %>'

describe('fields', () => {
  test('rejects misspelt fields and values that are no list', () => {
    const code = `
      const text: string = Page({ Title: 'a', Author: { Name: 'b' }, Items: [{ Name: 'c', Tags: [{ Label: 'd' }] }] })
      Page({ Titel: 'a' }) // wrong
      Page({ Title: 'a', Titel: 'a' }, { locale: 'de' }) // wrong
      Page({ title: 'only a method has this spelling' }) // wrong
      Page({ Author: { Nmae: 'b' } }) // wrong
      Page({ Author: 'b' }) // wrong
      Page({ Items: [{ Name: 'c' }, { Name: 'c', Nmae: 'c' }] }) // wrong
      Page({ Items: [{ Tags: [{ Lable: 'd' }] }] }) // wrong
      Page({ Name: 'a field of the items' }) // wrong
      Page({ Items: 'text' }) // wrong
      Page({ Items: 3 }) // wrong
      Page({ Items: () => 'text' }) // wrong
      Page({ getItems: () => 'text' }) // wrong
      Page({ Items: [{ Tags: text }] }) // wrong
      Page({ Items: ['text'] }) // wrong
      const loose = { Items: 'text' }
      Page(loose) // wrong
      Page({}, { locael: 'de' }) // wrong`
    expect(page(SHOP, code)).toEqual([])
  })

  test.for([[[]], [['--exactOptionalPropertyTypes', '--module', 'nodenext', '--moduleResolution', 'nodenext']]])(
    'accepts whatever a render takes, with the flags %j',
    ([flags]) => {
      const code = `
        Page(); Page({}); Page(null); Page(undefined, undefined)
        Page({ Title: null, Author: null, Items: undefined })
        Page({ Title: new Date(), URLSegment: 1n, Author: Math.random() > 1 && { Name: true }, Items: [null] })
        Page({ Title: html('<b>'), URLSegment: cast('Int', 1), Author: image('a.png') })
        Page({ Title: { forTemplate: () => 'a', Other: 1 }, Author: { Name: 'a', exists: () => true } })
        Page({ Title() { return 'a' }, Greet: (name) => name, Author: () => ({ Name: 'a' }), Items: (limit: number) => [] })
        Page({ getTitle: () => 'a', urlSegment: () => 'a', greet: (name: string) => name, items: () => [{ name: () => 'a' }] })
        Page({ Title: 'a', get URLSegment() { return this.Title.toLowerCase() }, Greet() { return this.Title.length } })
        Page({ Items: new Set([{ Name: 'a' }]) }); Page({ Items: new Map([[1, { Name: 'a' }]]) })
        Page({ *Items() { yield { Name: 'a' } } }); Page({ Items: { *[Symbol.iterator]() { yield { Name: 'a' } } } })
        Page({ Items: paginate([{ Name: 'a', Other: 1 }]) }); Page({ Items: [{ Name: 'a' }] as const })
        Page({ Items: { Name: 'a list of one' } })
        class Person { constructor(private name: string, protected tags = 1) {} getName() { return this.name } }
        class Model { title = 'a'; get Title() { return this.title } Items() { return [new Person('a')] } Author = new Person('b') }
        Page(new Model())
        interface Wide { Title: string; Extra: number; Items: { Name: string; More: boolean }[] }
        declare const wide: Wide, unrelated: { Other: 1 }, json: Record<string, unknown>, vague: { Title: unknown }, some: object
        Page(wide); Page({ ...wide, Title: 'b' }); Page(unrelated); Page(json); Page(vague); Page(some); Page(JSON.parse('{}'))
        const plain: Template<Wide> = Page
        const data: TemplateData<typeof Page> = { Title: 'a' }
        Page(data)
        const slip: TemplateData<typeof Page> = { Titel: 'a' } // wrong`
      expect(page(SHOP, code, {}, ...flags!)).toEqual([])
    },
  )

  test('follows with, Up and Top', () => {
    const template =
      '<% with $A %>$InA<% loop $B %>$InB $Up.UpA $Up.Up.UpTop $Top.AtTop<% with $Up %>$Back<% end_with %><% end_loop %><% end_with %>'
    const code = `
      Page({ UpTop: 1, AtTop: 1, A: { InA: 1, UpA: 1, Back: 1, B: [{ InB: 1 }] } })
      Page({ A: { AtTop: 1 } }) // wrong
      Page({ A: { B: [{ UpA: 1 }] } }) // wrong
      Page({ Up: {} }) // wrong`
    expect(page(template, code)).toEqual([])
  })

  test('reads conditions, translations, cache keys and arguments', () => {
    const template =
      '<% if A && $B == $C %><% end_if %><%t K.K "{d}" d=$D %><% cached $E if $F %>$Call($G) $G.Name<% end_cached %><% require css($H) %>'
    const code = `
      Page({ A: [1], B: 1, C: 1, D: 1, E: 1, F: 1, G: { Name: 1, ReadByCall: 1 }, H: 1, Call: (g) => g.ReadByCall })
      Page({ I: 1 }) // wrong`
    expect(page(template, code)).toEqual([])
  })

  test('takes a name as a built-in or as a field', () => {
    const template = `$Title.UpperCase $Date.Format(y) $Price.Nice $Photo.Fill(1,1).URL $Now.Year $Name.First $Stats.Count $constructor.name $length
      <% loop $Tags %>$Pos $Me <% if $Last %>$BaseHref<% end_if %><% end_loop %><% loop $Stars %>$Pos<% end_loop %>
      <% loop $Pages %>$Heading $Pos<% end_loop %><% with $Body %>$LimitWordCount(3)<% end_with %><% loop $Grid %><% loop %>$Cell<% end_loop %><% end_loop %>`
    const code = `
      Page({ Title: 'a', Date: new Date(), Price: 1, Photo: image('a'), Name: { First: 'a' }, Stats: [1], Body: 'a' })
      Page({ Date: '2024-01-01', Now: new Date(), Stats: { Count: 1 }, Title: { UpperCase: 'A' }, length: 1 })
      Page({ Tags: ['a', 1], Stars: [1, 2], Pages: [{ Heading: 'a', Pos: 3 }], Grid: [[{ Cell: 1 }]] })
      Page({ Tags: 'a' }) // wrong
      Page({ Pages: 'a' }) // wrong
      Page({ Pages: [{ Haeding: 'a' }] }) // wrong
      Page({ Grid: [[{ Cel: 1 }]] }) // wrong
      Page({ Stats: { Cuont: 1 } }) // wrong`
    expect(page(template, code)).toEqual([])
  })

  test('sees through list methods', () => {
    const template = `<% loop $A.Filter('Kind:not', 1).Sort("Date DESC, Author.Name").Limit(2) %>$Title<% end_loop %> $A.First.Lead $A.Sum(Price) $A.byID(1).Code
      <% loop $B.GroupedBy(Year) %>$Year<% include Group %><% end_loop %> <% loop $C.Sort($Order) %>$Title<% end_loop %> $D.Last.Title
      <% with $E %><% loop $Me %>$Title<% end_loop %><% loop $Pages %>$PageNum<% end_loop %>$NextLink<% end_with %>`
    const code = `
      Page({ A: [{ Kind: 1, Date: 1, Author: { Name: 1 }, Title: 1, Lead: 1, Price: 1, ID: 1, Code: 1 }] })
      Page({ B: [{ Year: 1, Name: 1 }], C: [{ Title: 1, Any: 1 }], Order: 'Any', D: [{ Title: 1 }], E: paginate([{ Title: 1 }]) })
      Page({ A: { Filter: () => [{ Title: 1 }] }, D: { Last: { Title: 1 } } })
      Page({ A: [{ Titel: 1 }] }) // wrong
      Page({ A: 'a' }) // wrong
      Page({ B: [{ Nmae: 1 }] }) // wrong
      Page({ C: 'a' }) // wrong
      Page({ D: [{ Titel: 1 }] }) // wrong
      Page({ E: [{ Titel: 1 }] }) // wrong`
    expect(page(template, code, { 'src/Group.ss': '<% loop $Children %>$Name<% end_loop %>' })).toEqual([])
  })

  test('takes plain data for the types of the casting option', () => {
    const files = { 'vite.config.js': viteConfig(`{ casting: { Photo: 'Image', Cost: 'Money' } }`) }
    const code = `
      Page({ Photo: { URL: 'a', Width: 1 }, Cost: { Amount: 1, Currency: 'EUR' } }); Page({ Photo: 'a.png' })
      Page({ Other: { Amount: 1 } }) // wrong`
    expect(page('$Photo.Fill(1,1) $Photo.Title $Cost.Nice $Other.Nice', code, files)).toEqual([])
  })
})

describe('other templates', () => {
  test('an include reads its scope, and its arguments hide fields', () => {
    const files = {
      'src/Includes/Card.ss': '$Heading $Size $Item.Price $Top.Site <% include Inner %>',
      'src/Includes/Inner.ss': '$Size',
    }
    const code = `
      Page({ Site: 1, Rows: [{ Product: { Price: 1, Code: 1 }, Size: 'Inner gets no arguments' }] })
      Page({ Rows: [{ Heading: 1 }] }) // wrong
      Page({ Rows: [{ Item: {} }] }) // wrong
      Page({ Rows: [{ Site: 1 }] }) // wrong
      Page({ Rows: [{ Product: { Prize: 1 } }] }) // wrong`
    const template =
      '<% loop $Rows %>$Product.Code<% include Card Heading="a", Size=1, Item=$Product, Top=$Top %><% end_loop %>'
    expect(page(template, code, files)).toEqual([])
  })

  test('recursive includes give recursive types', () => {
    const files = {
      'src/Tree.ss': '$Title<% loop $Children %><% include Tree %><% end_loop %>',
      'src/Chain.ss': '$Node.Name<% if $Node.Next %><% include Chain Node=$Node.Next %><% end_if %>',
      'src/Ping.ss': '$Ping<% if $Again %><% include Pong %><% end_if %>',
      'src/Pong.ss': '$Pong<% include Ping %>',
    }
    const code = `
      interface Branch { Title: string; Children: Branch[] }
      declare const branch: Branch
      Page(branch)
      Page({ Children: [{ Children: [{ Children: [{ Title: 1 }] }] }], Head: { Next: { Next: { Name: 1 } } }, Ping: 1, Pong: 1 })
      Page({ Children: [{ Children: [{ Children: [{ Children: [{ Titel: 1 }] }] }] }] }) // wrong
      Page({ Children: [{ Children: 'a' }] }) // wrong
      Page({ Head: { Next: { Next: { Nmae: 1 } } } }) // wrong`
    expect(page('<% include Tree %><% include Chain Node=$Head %><% include Ping %>', code, files)).toEqual([])
  })

  const LAYOUTS = {
    'src/Layout/Page.ss': '$Body<% loop $Rows %>$Own<% end_loop %>',
    'src/Layout/Home.ss': '$Hero $Rows<% loop $Menu %>$Icon<% end_loop %>',
    'src/Layout/Blog.ss': '$Posts',
    'src/Content/Page.ss': '$Inner',
  }
  const FRAME = '$Title $Layout $Content<% loop $Menu %>$Link<% end_loop %>'

  test('the data holds what the layout reads', () => {
    const code = `
      import Home from './Layout/Home.ss'
      import Blog from './Layout/Blog.ss'
      declare const options: RenderOptions
      Page({ Title: 1, Body: 1, Inner: 1, Rows: [{ Own: 1 }] })
      Page({ Title: 1, Hero: () => 1, Rows: 'a', Menu: [{ Link: 1, Icon: (size) => size }] }, { layout: Home, strict: true })
      Page({ Body: 1, Hero: 1 }, { layout: Home, onRequire: (requirement) => requirement.type })
      Page({ Hero: 1, Posts: 1 }, { layout: Math.random() ? Home : Blog })
      Page({ Any: 1 }, { layout: () => 'a' }); Page({ Any: 1 }, options)
      const data: TemplateData<typeof Page, typeof Home> = { Hero: 1 }
      Page(data, { layout: Home })
      Page({ Hero: 1 }) // wrong
      Page({ Hero: 1 }, {}) // wrong
      Page({ Title: 1, Heor: 1 }, { layout: Home }) // wrong
      Page({ Menu: [{ Link: 1, Icno: 1 }] }, { layout: Home }) // wrong
      Page({ Menu: 'a' }, { layout: Home }) // wrong
      Page({}, { layout: 'Home' }) // wrong`
    expect(page(FRAME, code, LAYOUTS)).toEqual([])
  })

  test('a typed template goes wherever a template does', () => {
    const code = `
      import Home from './Layout/Home.ss'
      import Blog from './Layout/Blog.ss'
      const view = mount(document.body, Page, { Title: 1, Hero: 1 }, { layout: Home })
      view.update({ Hero: 2 }); view.update({ Posts: 1 }, { layout: Blog }); view.update()
      view.update({ Heor: 2 }) // wrong
      mount(document.body, Page, { Menu: [{ Lnik: 1 }] }) // wrong
      mount(document.body, Page, { Hero: 1 }) // wrong
      mount(document.body, (given?: { A: 1 }) => String(given), { A: 1 }).update({ A: 2 }) // wrong
      mount(document.body, Page as Template, { Any: 1 }).update({ Other: 1 })
      const byName: Record<string, Template> = { Page, Home }
      declare const data: { Title: string; Hero: string }
      for (const template of [Page, Home, Blog]) template(data)`
    expect(page(FRAME, code, LAYOUTS)).toEqual([])
  })

  test('what cannot be read takes any data', () => {
    const files = {
      'src/Broken.ss': '<% if $A ! %>',
      'src/Latin.ss': Buffer.from('caf\xe9', 'latin1'),
    }
    const template =
      '<% with $A %>$X<% include Broken %><% end_with %><% with $B %>$X<% include Latin %><% end_with %><% loop $C %>$X<% include Gone %><% end_loop %>'
    const code = `
      Page({ A: { Any: 1 }, B: { Any: 1 }, C: [{ Any: 1 }] })
      Page({ D: 1 }) // wrong`
    expect(page(template, code, files)).toEqual([])
  })
})

describe('imports', () => {
  test('the client types resolve in a package that is linked', () => {
    const code = `import Page from './Page.ss'\nconst count: number = Page()`
    const app = createApp({ 'tsconfig.json': TSCONFIG, 'src/main.ts': code })
    app.remove(`node_modules/${PACKAGE}`)
    symlinkSync(REPO, app.path(`node_modules/${PACKAGE}`), 'junction')
    expect(tsc(app).output).toMatch(/^src\/main.ts\(2,7\): error TS2322.*\s*$/)
  })

  test('theme names, theme sets, paths and aliases each find their template', () => {
    const files = {
      'vite.config.js': viteConfig(
        `{ themes: ['themes/base'], themeSets: { dark: ['themes/dark', 'themes/base'] } }`,
        `resolve: { alias: { '@base': '/themes/base/templates' } }`,
      ),
      'themes/base/templates/Page.ss': '<% include Nav %>',
      'themes/base/templates/Includes/Nav.ss': '$Light',
      'themes/base/templates/Layout/Page.ss': '$Body',
      'themes/dark/templates/Includes/Nav.ss': '$Dark',
      "src/404 it's.ss": '$Lost',
    }
    const code = `
      import Page from 'virtual:theme/Page'
      import DarkPage from 'virtual:theme:dark/Page'
      import Body from 'virtual:theme/Layout/Page'
      import ByPath from '../themes/base/templates/Page.ss'
      import DarkNav from '../themes/dark/templates/Includes/Nav.ss'
      import Aliased from '@base/Layout/Page.ss'
      import Lost from "./404 it's.ss"
      import Foreign from 'a-library/Page.ss'
      import Unknown from 'virtual:theme/Unknown'
      Page({ Light: 1 }); DarkPage({ Dark: 1 }); Body({ Body: 1 }); ByPath({ Light: 1 }); DarkNav({ Dark: 1 })
      Aliased({ Body: 1 }); Lost({ Lost: 1 }); Foreign({ Any: 1 }); Unknown({ Any: 1 })
      Page({ Dark: 1 }) // wrong
      DarkPage({ Light: 1 }) // wrong
      Body({ Light: 1 }) // wrong
      ByPath({ Body: 1 }) // wrong
      DarkNav({ Light: 1 }) // wrong
      Aliased({ Light: 1 }) // wrong
      Lost({ Lots: 1 }) // wrong`
    expect(misjudged(files, code)).toEqual([])
  })

  test('a path that fits two templates takes the data of either', () => {
    const code = `
      Page({ Here: [{ A: 1 }] }); Page({ There: 1 })
      Page({ Nowhere: 1 }) // wrong
      Page({ Here: 'a' }) // wrong`
    expect(page('<% loop $Here %>$A<% end_loop %>', code, { 'src/other/Page.ss': '$There' })).toEqual([])
  })

  test("an installed module's template is not taken for its namesake", () => {
    const files = {
      'app/_config/app.yml': '',
      'app/templates/Card.ss': '$Mine<% include Badge %>',
      'vendor/acme/ui/templates/Card.ss': '$Theirs',
      'vendor/acme/ui/templates/Includes/Badge.ss': '$Badge',
    }
    const code = `
      import Mine from 'virtual:theme/Card'
      import Theirs from '../vendor/acme/ui/templates/Card.ss'
      Mine({ Mine: 1, Badge: 1 }); Theirs({ Theirs: 1 })
      Mine({ Theirs: 1 }) // wrong`
    expect(misjudged(files, code)).toEqual([])
  })

  test('needs no entry in the tsconfig, and wins over a client that is loaded first', () => {
    const tsconfig = TSCONFIG.replace(/"types":\[.*?]/, '"types":[]')
    const code = `import Other from 'virtual:theme/Other'\nPage({ Titel: 1 }) // wrong`
    expect(
      page('$Title', code, { 'src/env.d.ts': '/// <reference types="vite-plugin-silverstripe/client" />' }),
    ).toEqual([])
    expect(page('$Title', code, { 'tsconfig.json': tsconfig })).toEqual([])
  })
})
