import { lookup } from 'mrmime'
import type { Project } from '../project/project.ts'

/** Files that are published together and unchanged, so that their paths to each other hold. */
export interface Folder {
  root: string
  /** The real path of each file, by its path from the root. */
  files: ReadonlyMap<string, string>
}

const NOT_PUBLISHED = /^(?:templates|lang|_config|tests?)$/
const MEDIA = /\.(?:css|ico|eot|cur|pdf|vtt|wasm|webmanifest)$|browserconfig\.xml$/i
const CODE = /\.(?:m?js|json|xml|html|txt)$/i
/** Code elsewhere may be a config or a server's. */
const CODE_FOLDER = /(?:^|\/)(?:js|javascript|dist|client|thirdparty)\//

/** What a browser may ask of a theme. `extra` is a file that a template names outright. */
export function publishedFolder(project: Project, root: string, extra?: readonly [path: string, file: string]): Folder {
  const { outDir, publicDir } = project.surroundings
  const enters = (folder: string): boolean =>
    !NOT_PUBLISHED.test(folder) && ![outDir, publicDir, `${project.siteRoot}/vendor`].includes(`${root}/${folder}`)
  const files = [...project.disk.filesUnder(root, enters)].filter(
    ([path, file]) => isPublished(path) && project.mayRead(file, root),
  )
  return { root, files: new Map(extra ? [...files, extra] : files) }
}

function isPublished(path: string): boolean {
  if (CODE.test(path) && CODE_FOLDER.test(path)) return true
  return MEDIA.test(path) || /^(?:image|font|audio|video)\/(?!mp2t)/.test(lookup(path) ?? '')
}
