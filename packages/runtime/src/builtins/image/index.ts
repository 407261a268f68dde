export { $AbsoluteURL, $Height, $LazyLoad, $Link, $Tag, $Width } from './attributes.ts'
export * from './resize.ts'
