declare module '*.ss' {
  const template: import('vite-plugin-silverstripe/runtime').Template
  export default template
}

declare module 'virtual:theme/*' {
  const template: import('vite-plugin-silverstripe/runtime').Template
  export default template
}

declare module 'virtual:theme:*' {
  const template: import('vite-plugin-silverstripe/runtime').Template
  export default template
}
