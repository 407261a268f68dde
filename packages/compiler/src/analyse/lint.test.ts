import { expect, test } from 'vitest'
import { compile } from '../compile.ts'

const warningsOf = (source: string) => compile(source).warnings.map(({ code, loc }) => `${code} ${loc.column}`)

test.for([
  ['$Up.Title', 'up-past-top 0'],
  ['<% with $A %>$Up.Up.B<% end_with %>', 'up-past-top 13'],
  ['<% if not $A == 1 %><% end_if %>', 'not-comparison 6'],
  ['<% if A OR B %><% end_if %>', 'keyword-case 6'],
  ['$Link("edit/$ID")', 'variable-in-string 12'],
  ['<% include A Title="Hi $Name" %>', 'variable-in-string 23'],
  ['<script>/\\d+/</script>', 'script-backslash 9'],
  ['<script type="module">let $el</script>', 'script-variable 26'],
  ['<script>f("a", $el, "b")</script>', 'script-variable 15'],
  ['<a href=$Link>', 'unquoted-attribute 8'],
  ['<a class=a-$Kind>', 'unquoted-attribute 11'],
  ['$Format(“y”)', 'curly-quote 8'],
])('warns of %s', ([source, warning]) => {
  expect(warningsOf(source!)).toEqual([warning])
})

test.for([
  '<% with $A %>$Up.B<% end_with %>',
  '<% if not $A && $B != 1 %><% end_if %>',
  '<% if $A == "$5" %><% end_if %>',
  '<%t Shop.PRICE "Costs $amount" %>',
  '<% require customScript("let $el") %>',
  '<script>$(".a"); `${b}`; \\$el; "\\\\n"; $Title.JS; {$id}; $pos</script>',
  `<script>start('$colorScheme', "$file.URL")</script>`,
  '<script type="text/template">$name \\d</script>',
  '<script></script>$name \\d',
  '<a href="$Link" title=\'$Title\' $AttributesHTML <% if $A %>hidden<% end_if %>>',
  '<p>a=$B</p><!-- <a href=$Link> -->',
  '<%-- ss-ignore up-past-top --%>\n$Up.Title',
])('takes %s as meant', (source) => {
  expect(warningsOf(source)).toEqual([])
})
