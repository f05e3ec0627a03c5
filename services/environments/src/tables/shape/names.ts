const capitalize = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

/** A valid GraphQL name in camelCase. A letter outside ASCII loses its accent, or is spelled as `u` and its code. */
export function camelCase(name: string): string {
  const words = name
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/(?![a-z\d])[\p{L}\p{N}]/giu, (letter) => ` u${(letter.codePointAt(0) ?? 0).toString(16)} `)
    .split(/[^A-Za-z\d]+/)
    .filter(Boolean)
    .map((word) => (word === word.toUpperCase() ? word.toLowerCase() : word));
  const joined = words.map(capitalize).join('');
  return /^[A-Z]/.test(joined) ? joined.charAt(0).toLowerCase() + joined.slice(1) : `_${joined}`;
}

export function pascalCase(name: string): string {
  return capitalize(name);
}

/** Gives out each name once. It takes the first free candidate, or else numbers the last: `name2`, `name3`. */
export function nameGiver(...reserved: string[]): (...candidates: string[]) => string {
  const taken = new Set(reserved);
  return (...candidates) => {
    let name = candidates.find((candidate) => !taken.has(candidate));
    for (let number = 2; name === undefined || taken.has(name); number++)
      name = `${candidates.at(-1) ?? ''}${number}`;
    taken.add(name);
    return name;
  };
}
