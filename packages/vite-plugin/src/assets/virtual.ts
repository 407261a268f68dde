import type { PluginContext } from 'rollup'

export const VIRTUAL_PREFIX = '\0silverstripe:'

type Load = (context: PluginContext) => string

/** Modules that compiled templates import. Only those that were defined exist, so no id can name another file. */
export class VirtualModules {
  readonly #loaders = new Map<string, Load>()

  /** `name` ends up in a bundle's comments, so it holds no absolute path. */
  define(name: string, load: Load): string {
    // The suffix keeps other plugins from taking it for a stylesheet or an image.
    const id = `${VIRTUAL_PREFIX}${name.replace(/\.\.|[^\w./:-]/g, (part) => `~${Buffer.from(part).toString('hex')}`)}.js`
    this.#loaders.set(id, load)
    return id
  }

  load(id: string, context: PluginContext): string | undefined {
    return this.#loaders.get(id)?.(context)
  }
}
