import { mount, type TemplateData } from 'vite-plugin-silverstripe/runtime'
import Dishes from '../themes/base/templates/Includes/Dishes.ss'
import { translator } from './content/language.ts'
import { dishesIn, menu, search } from './content/menu.ts'

const locale = document.documentElement.lang
const sections = menu(translator(locale))
const element = document.querySelector('#dishes')!
const field = element.querySelector('input')!

function results(): TemplateData<typeof Dishes> {
  const Sections = search(sections, field.value)
  return { Sections, Total: dishesIn(Sections).length, Query: field.value }
}

// The static page came from the same template, so mounting keeps its elements, and each update keeps the focus.
const view = mount(element, Dishes, results(), { locale })
element.addEventListener('input', () => view.update(results()))
