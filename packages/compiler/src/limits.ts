export const MAX_TEMPLATE_BYTES: number = 5 * 1024 * 1024
/** For blocks, and for calls inside the arguments of calls. */
export const MAX_DEPTH = 200
/** Engines pass arguments on the stack. */
export const MAX_ARGUMENTS = 1000
