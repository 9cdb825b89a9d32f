/** What a template sees of the global object: the language's own, with `Intl` and URLs. */
export const BUILT_INS: ReadonlySet<string> = new Set(
  `undefined NaN Infinity isFinite isNaN parseFloat parseInt decodeURI decodeURIComponent encodeURI
  encodeURIComponent AggregateError Array ArrayBuffer Atomics BigInt BigInt64Array BigUint64Array
  Boolean DataView Date Error EvalError FinalizationRegistry Float16Array Float32Array Float64Array
  Function Int8Array Int16Array Int32Array Iterator JSON Map Math Number Object Promise Proxy
  RangeError ReferenceError Reflect RegExp Set SharedArrayBuffer String Symbol SyntaxError Temporal
  TypeError Uint8Array Uint8ClampedArray Uint16Array Uint32Array URIError WeakMap WeakRef WeakSet
  Intl URL URLSearchParams`.split(/\s+/),
);

/** Names that neither a prop nor front matter can take. */
export const RESERVED: ReadonlySet<string> = new Set(['props', 'slots', 'page', 'pages']);
