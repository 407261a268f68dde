/** All that the compiler knows of the runtime. A test checks that the runtime exports each of these. */

export const RUNTIME_MODULE = 'vite-plugin-silverstripe/runtime'

const words = (list: string): string[] => list.trim().split(/\s+/)

export const HELPERS = [
  'NOTHING',
  'NO_ARGS',
  'baseTag',
  'cacheKey',
  'cached',
  'castField',
  'compare',
  'customTag',
  'find',
  'get',
  'global',
  'include',
  'items',
  'layout',
  'localised',
  'member',
  'missing',
  'pastTop',
  'peek',
  'print',
  'probe',
  'property',
  'requireContent',
  'requireFile',
  'resourceIn',
  'show',
  'sprintf',
  'subTemplate',
  'template',
  'translate',
  'truthy',
  'unrequire',
  'unwrap',
] as const

export type Helper = (typeof HELPERS)[number]

/** Built-in methods by the kind of value that has them. Each is exported as `$Name`. */
export const METHODS_BY_KIND = {
  any: words('Me exists'),
  scalar: words('XML HTML ATT HTMLATT RAW JS JSON URLATT RAWURLATT CDATA Value Nice'),
  text: words(`
    Plain LowerCase UpperCase LimitCharacters LimitCharactersToClosestWord LimitWordCount FirstSentence LimitSentences
    FirstParagraph Summary ContextSummary AbsoluteLinks Initial URL RTF NoHTML LimitWordCountXML ShortName`),
  number: words('Formatted Times Round NiceRound Int Whole NiceAsBoolean'),
  money: words('Amount Currency Symbol hasAmount'),
  date: words(`
    Short Long Full Year Month ShortMonth DayOfMonth DayOfWeek Format FormatFromSettings Date Time Time12 Time24
    Timestamp URLDate URLDatetime Rfc822 Rfc2822 Rfc3339 RangeString Ago TimeDiff TimeDiffIn InPast InFuture IsToday
    Modify`),
  list: words(`
    Count First Last Limit Reverse Sort Filter FilterAny Exclude ExcludeAny Find byID Column ColumnUnique Max Min Sum
    Avg GroupedBy`),
  pagination: words(`
    Pages PaginationSummary CurrentPage TotalPages TotalItems PageLength PageStart PaginationGetVar MoreThanOnePage
    FirstPage NotFirstPage LastPage NotLastPage FirstItem LastItem FirstLink LastLink NextLink PrevLink`),
  image: words(`
    ScaleWidth ScaleHeight ScaleMaxWidth ScaleMaxHeight Fill FillMax Fit FitMax Pad FocusFill FocusFillMax CropWidth
    CropHeight ResizedImage LazyLoad AbsoluteURL Tag`),
} as const

/** Other spellings: version 3's names, and PHP's getters. */
const METHOD_ALIASES: Readonly<Record<string, string>> = {
  Lower: 'LowerCase',
  Upper: 'UpperCase',
  BigSummary: 'Summary',
  Day: 'DayOfWeek',
  SetWidth: 'ScaleWidth',
  SetHeight: 'ScaleHeight',
  SetRatioSize: 'Fit',
  SetSize: 'Pad',
  PaddedImage: 'Pad',
  CroppedImage: 'Fill',
  AbsoluteLink: 'AbsoluteURL',
  ...Object.fromEntries(
    words(`
      Value ShortName Amount Currency Symbol Timestamp TotalItems PageLength PageStart PaginationGetVar URL
      AbsoluteURL Tag`).map((name) => [`get${name}`, name]),
  ),
}

/** By lower-case name, since built-in methods ignore letter case. */
export const METHODS: ReadonlyMap<string, string> = new Map([
  ...Object.values(METHODS_BY_KIND).flatMap((names) => names.map((name) => [name.toLowerCase(), `$${name}`] as const)),
  ...Object.entries(METHOD_ALIASES).map(([alias, name]) => [alias.toLowerCase(), `$${name}`] as const),
])

/** The methods that answer a name besides its own: `getURLSegment` and `urlSegment` for `URLSegment`. */
export function methodNames(name: string): [getter: string, camelCase: string] {
  return [
    `get${name[0]!.toUpperCase()}${name.slice(1)}`,
    name.replace(/^.([A-Z](?![a-z]))*/, (head) => head.toLowerCase()),
  ]
}

const FIELD_TYPE = 'SilverStripe\\ORM\\FieldType\\'
const ELLIPSIS = [`${FIELD_TYPE}DBString.ELLIPSIS`]
const TIME_SPANS = words(`
  TIMEDIFFAGO TIMEDIFFIN LessThanMinuteAgo SECONDS_SHORT_PLURALS MINUTES_SHORT_PLURALS HOURS_SHORT_PLURALS
  DAYS_SHORT_PLURALS MONTHS_SHORT_PLURALS YEARS_SHORT_PLURALS`).map((key) => `${FIELD_TYPE}DBDate.${key}`)

/** The translation keys of the words that built-in methods print. */
export const METHOD_MESSAGES: Readonly<Record<string, readonly string[]>> = {
  $Nice: [`${FIELD_TYPE}DBBoolean.YESANSWER`, `${FIELD_TYPE}DBBoolean.NOANSWER`],
  $Ago: TIME_SPANS,
  $TimeDiff: TIME_SPANS,
  $TimeDiffIn: TIME_SPANS,
  $LimitCharacters: ELLIPSIS,
  $LimitCharactersToClosestWord: ELLIPSIS,
  $LimitWordCount: ELLIPSIS,
  $LimitWordCountXML: ELLIPSIS,
  $LimitSentences: ELLIPSIS,
  $FirstSentence: ELLIPSIS,
  $Summary: ELLIPSIS,
  $ContextSummary: ELLIPSIS,
}

/** PHP registers positions and globals with a first letter of either case. */
function inEitherCase(names: string[], exported: (name: string) => string): ReadonlyMap<string, string> {
  return new Map(
    names.flatMap((name) =>
      [name[0]!.toUpperCase(), name[0]!.toLowerCase()].map((first) => [first + name.slice(1), exported(name)] as const),
    ),
  )
}

export const POSITIONS: ReadonlyMap<string, string> = inEitherCase(
  words(
    'Pos FromEnd TotalItems IsFirst IsLast First Last FirstLast Middle MiddleString Even Odd EvenOdd Modulus MultipleOf',
  ),
  (name) => `loop${name}`,
)

export const GLOBALS: ReadonlyMap<string, string> = inEitherCase(
  words('Now BaseHref BaseURL AbsoluteBaseURL ContentLocale I18nLocale Get_locale I18nScriptDirection'),
  (name) => `global${name === 'Get_locale' ? 'I18nLocale' : name}`,
)

/** Field types by the names that `casting` takes. */
export const FIELD_TYPES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    TextType: 'Text Varchar Enum Year',
    HTMLTextType: 'HTMLText HTMLFragment',
    HTMLVarcharType: 'HTMLVarchar',
    IntType: 'Int BigInt',
    FloatType: 'Float Double',
    DecimalType: 'Decimal',
    CurrencyType: 'Currency',
    PercentageType: 'Percentage',
    BooleanType: 'Boolean',
    MoneyType: 'Money',
    DateType: 'Date',
    DatetimeType: 'Datetime',
    TimeType: 'Time',
    ImageType: 'Image',
  }).flatMap(([exported, names]) => words(names).map((name) => [name, exported] as const)),
)
