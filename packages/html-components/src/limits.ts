export const MAX_COMPONENT_USES = 5_000_000;
export const MAX_COMPONENT_NESTING = 100;
export const MAX_ELEMENT_NESTING = 2000;

/** Of the entities that an SVG file declares, once they are filled in. */
export const MAX_ENTITY_LENGTH = 32 * 2 ** 20;
export const MAX_ENTITY_NESTING = 40;

export const MAX_EXPRESSION_LENGTH = 16 * 2 ** 10;

/** Bounds what stray `{{` can cost: only so many in a file are read past that length in vain. */
export const MAX_LONG_READS = 20;

/** Finding a warning's line reads the file, so one that is full of them gets only its first few. */
export const MAX_WARNINGS = 10;

/** Each unknown tag is compared with every component's name, so only a file's first few are. */
export const MAX_NEAR_MISS_CHECKS = 50;
