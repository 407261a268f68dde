export { $NiceAsBoolean } from './boolean.ts'
export { $Formatted, $Int, $NiceRound, $Round, $Times, $Whole } from './methods.ts'
export { $Amount, $Currency, $hasAmount, $Symbol } from './money.ts'
