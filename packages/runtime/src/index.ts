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
export type { TemplateData, TypedTemplate } from './data-types.ts'
export { html } from './fields/html.ts'
export { mount, type View } from './dom/mount.ts'
export { cast, type CastType } from './fields/cast.ts'
export { image, type ImageSource } from './fields/image.ts'
export { paginate, type PaginatedList, type PaginateOptions } from './fields/paginate.ts'

/** @internal */
export * from './internal.ts'
