import { defineConfig } from 'vite'
import silverstripe from 'vite-plugin-silverstripe'

export default defineConfig({
  plugins: [
    silverstripe({
      themes: ['themes/base'],
      themeSets: { night: ['themes/night', 'themes/base'] },
      pages: 'src/pages.ts',
      casting: { Content: 'HTMLText', Price: 'Money', Picture: 'Image', Date: 'Date' },
      // English is the default text in the templates, so it needs no file.
      locales: ['de'],
      dts: true,
    }),
  ],
})
