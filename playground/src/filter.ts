import { mount, type TemplateData } from 'vite-plugin-silverstripe/runtime'
// Imported by its path, a template finds its includes in the default `themes`, even on a night page.
import Dishes from '../themes/base/templates/Includes/Dishes.ss'
import { translator } from './content/language.ts'
import { dishesIn, menu, search } from './content/menu.ts'

const locale = document.documentElement.lang
const sections = menu(translator(locale))
const element = document.querySelector('#dishes')!

function results(): TemplateData<typeof Dishes> {
  const Query = element.querySelector('input')!.value
  const Sections = search(sections, Query)
  return { Sections, Total: dishesIn(Sections).length, Query }
}

// The static page came from the same template, so mounting keeps its elements, and each update keeps the focus.
const view = mount(element, Dishes, results(), { locale })
element.addEventListener('input', () => view.update(results()))
