// The path is relative, since the package's own name does not resolve from here when it is linked and not installed.

declare module '*.ss' {
  const template: import('../../dist/runtime/index.js').Template
  export default template
}

declare module 'virtual:theme/*' {
  const template: import('../../dist/runtime/index.js').Template
  export default template
}

declare module 'virtual:theme:*' {
  const template: import('../../dist/runtime/index.js').Template
  export default template
}
