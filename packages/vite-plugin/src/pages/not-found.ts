import type { Route } from './routes.ts'

const escape = (text: string): string => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`)

export function notFoundPage(path: string, routes: Iterable<Route>, base: string): string {
  const links = Array.from(
    routes,
    ({ name }) => `<li><a href="${escape(base + name.slice(1))}">${escape(name)}</a></li>`,
  )
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="color-scheme" content="light dark">
<title>No such page</title>
</head>
<body>
<main style="font: 1rem/1.7 system-ui; max-width: 40rem; margin: 4rem auto; padding: 0 1rem">
<h1>No page at <code>${escape(path)}</code></h1>
<p>The <code>pages</code> module has these routes:</p>
<ul>
${links.join('\n')}
</ul>
</main>
</body>
</html>
`
}
