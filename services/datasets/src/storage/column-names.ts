/** A blank name becomes `column_3`, and a repeated one `name_2`. */
export function uniqueNames(given: string[]): string[] {
  const cleaned = given.map((name) => name.replaceAll('\0', ''));
  const reserved = new Set(cleaned);
  const taken = new Set<string>();
  return cleaned.map((own, index) => {
    const stem = own || `column_${index + 1}`;
    let name = stem;
    for (let suffix = 2; taken.has(name) || (name !== own && reserved.has(name)); suffix++)
      name = `${stem}_${suffix}`;
    taken.add(name);
    return name;
  });
}
