/** graphql-js reads inherited properties of an input object, so a field named `constructor` would never be absent. */
export function dropPrototypes(variables: object = {}): void {
  for (const value of Object.values(variables) as unknown[]) {
    if (typeof value !== 'object' || value === null) continue;
    if (!Array.isArray(value)) Object.setPrototypeOf(value, null);
    dropPrototypes(value);
  }
}
