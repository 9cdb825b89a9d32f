import type * as Yaml from 'js-yaml';

const STANDARD = 'tag:yaml.org,2002:';

/**
 * What YAML's values become. Beyond the library's defaults: any value can be a key, a tag of
 * another tool, such as `!ruby/symbol`, is ignored, and the standard tags give JavaScript's types.
 */
export function createSchemas(yaml: typeof Yaml) {
  const { mapTag, seqTag, strTag, binaryTag, omapTag, pairsTag, NOT_RESOLVED } = yaml;
  /** The keys `1` and `"1"` are no repetition, though they give one property. */
  const otherKeys = new WeakMap<object, Map<string, unknown>>();
  const map: typeof mapTag = {
    ...mapTag,
    addPair(object, key, value) {
      if (typeof key === 'string') return mapTag.addPair(object, key, value);
      const name = key === null ? '' : nameOf(key);
      otherKeys.set(object, (otherKeys.get(object) ?? new Map()).set(name, key));
      return mapTag.addPair(object, name, value);
    },
    has(object, key) {
      const name = typeof key === 'object' ? '' : String(key);
      return Object.hasOwn(object, name) && (otherKeys.get(object)?.get(name) ?? name) === key;
    },
  };
  const anyTag = { tagName: '', matchByTagPrefix: true };
  /** `!!int abc` is the text "abc". */
  const orText = (tag: Yaml.ScalarTagDefinition): Yaml.ScalarTagDefinition => ({
    ...tag,
    resolve(text, isExplicit, name) {
      const value = tag.resolve(text, isExplicit, name);
      return value === NOT_RESOLVED && isExplicit ? text : value;
    },
  });
  const tags: Yaml.TagDefinition[] = [
    map,
    yaml.mergeTag,
    yaml.setTag,
    { ...map, ...anyTag },
    { ...seqTag, ...anyTag },
    { ...strTag, ...anyTag },
    yaml.defineScalarTag(`${STANDARD}binary`, {
      identify: binaryTag.identify,
      resolve: (text) => Buffer.from(text, 'base64'),
    }),
    {
      ...omapTag,
      finalize: ({ list }) => new Map(list.flatMap((pair: object) => Object.entries(pair))),
    },
    { ...seqTag, tagName: pairsTag.tagName },
  ];
  const scalars = [yaml.nullCoreTag, yaml.boolCoreTag, yaml.intCoreTag, yaml.floatCoreTag];
  return {
    current: yaml.CORE_SCHEMA.withTags(tags, scalars.map(orText), {
      ...yaml.timestampTag,
      implicit: false,
    }),
    /** For a file that says `%YAML 1.1`. */
    old: yaml.YAML11_SCHEMA.withTags(tags),
  };
}

/** A key that is itself a list or a map, as in the slip `title: {{ name }}`, written on one line. */
function nameOf(key: unknown, depth = 0): string {
  if (typeof key !== 'object' || key === null) return String(key);
  // An alias can make a key hold itself.
  if (depth > 3) return '…';
  const inner = (value: unknown) => nameOf(value, depth + 1);
  if (Array.isArray(key)) return `[ ${key.map(inner).join(', ')} ]`;
  const pairs = Object.entries(key).map(([name, value]) =>
    value === null ? name : `${name}: ${inner(value)}`,
  );
  return `{ ${pairs.join(', ')} }`;
}
