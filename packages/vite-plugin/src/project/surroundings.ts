import { createFilter } from '@rollup/pluginutils'
import type { ResolvedConfig } from 'vite'
import { isInside, realPath, resolve } from '../files/paths.ts'
import type { Surroundings } from './project.ts'

export function viteSurroundings({ root, publicDir, build, server }: ResolvedConfig): Surroundings {
  const { strict, allow, deny } = server.fs
  const patterns = deny.map((pattern) => (pattern.includes('/') ? pattern : `**/${pattern}`))
  return {
    root,
    publicDir: publicDir ? realPath(publicDir) : undefined,
    outDir: resolve(root, build.outDir),
    allows: (file) => !strict || allow.some((folder) => isInside(folder, file)),
    denies: patterns.length > 0 ? createFilter(patterns, null, { resolve: false }) : undefined,
  }
}
