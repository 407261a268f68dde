import { type LinkedTemplate, type Outline, outline, TemplateError } from '#compiler'
import { readText } from '../files/decode.ts'
import { memo } from '../files/memo.ts'
import { formatTemplateId, type TemplateRef } from '../ids.ts'
import type { Project } from '../project/project.ts'

/** Parsed templates by file. Whoever keeps it between runs deletes the files that change. */
export type Outlines = Map<string, Outline | undefined>

/** Links templates to one another as the plugin does. */
export class Library {
  readonly #project: Project
  readonly #outlines: Outlines
  readonly #templates = new Map<string, LinkedTemplate>()

  constructor(project: Project, outlines: Outlines) {
    this.#project = project
    this.#outlines = outlines
  }

  get(ref: TemplateRef): LinkedTemplate {
    return memo(this.#templates, formatTemplateId(ref), () => {
      const { name, theme, cascade } = this.#project.locate(ref)
      const link = (file: string | undefined): LinkedTemplate | undefined =>
        file === undefined ? undefined : this.get(this.#project.refIn(theme, { file, theme: ref.theme }))
      return {
        name,
        label: ref.theme === undefined ? name : `${ref.theme}/${name}`,
        outline: () => memo(this.#outlines, ref.file, () => this.#parse(ref.file)),
        findInclude: (names) => link(cascade.findFirst(names) ?? cascade.findLoosely(names)?.file),
        findSubTemplate: (wanted) => link(cascade.findFirst([wanted])),
      }
    })
  }

  /** A file may have a bad encoding, or be gone since its folder was listed. */
  #parse(file: string): Outline | undefined {
    try {
      return outline(readText(file), this.#project.options.tags ?? undefined)
    } catch (error) {
      if (error instanceof TemplateError || 'syscall' in (error as Error)) return undefined
      throw error
    }
  }
}
