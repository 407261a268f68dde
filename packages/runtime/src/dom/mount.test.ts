import { expect, test } from 'vitest'
import { mount } from './mount.ts'

test.each([
  [null, () => '', 'needs an element, and got null'],
  ['#app', () => '', 'needs an element, and got "#app"'],
  [{ nodeType: 1 }, '<p>rendered</p>', 'needs a template'],
])('mount(%j, %s) says what it needs', (element, template, message) => {
  expect(() => mount(element, template)).toThrow(message)
})
