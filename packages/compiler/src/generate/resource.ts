import type { DynamicResource, Resource, StaticResource } from '../analyse/resources.ts'
import type { Generator } from './module.ts'
import { quote } from './syntax.ts'

/** An expression for a resource's URL. `path` is the expression that names a dynamic one. */
export function resourceUrl(g: Generator, resource: Resource, path: string): string {
  return 'asset' in resource ? staticUrl(g, resource) : `${resourceInCall(g, resource)}${path})`
}

/** A call that lacks only the path and its closing bracket. */
export function resourceInCall({ names, base }: Generator, { index, search }: DynamicResource): string {
  return `${names.helper('resourceIn')}(${index ? names.asset(index) : '[]'}, ${quote(base)}, '${search}', `
}

export function staticUrl({ names }: Generator, { asset: { source }, suffix }: StaticResource): string {
  if ('url' in source) return quote(source.url + suffix)
  return suffix ? `(${names.asset(source.specifier)} + ${quote(suffix)})` : names.asset(source.specifier)
}
