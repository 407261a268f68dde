export type {
  CacheStore,
  ImageRequest,
  Message,
  Messages,
  RenderOptions,
  Requirement,
  TagHandler,
  Template,
} from './core/options.ts'
export { configure } from './core/template.ts'
export type { TypedValue } from './core/value.ts'
export { html } from './fields/html.ts'
