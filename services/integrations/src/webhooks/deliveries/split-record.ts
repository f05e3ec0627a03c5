/** Each column's JSON text, untouched. A parser would round numbers, and drop the repeated keys that `json` allows. */
export function splitRecord(record: string): Map<string, string> {
  const fields = new Map<string, string>();
  let [depth, start, colon] = [0, 1, 0];
  for (let at = 0; at < record.length; at++) {
    const character = record[at];
    if (character === '"') {
      for (at++; at < record.length && record[at] !== '"'; at++) if (record[at] === '\\') at++;
    } else if (depth === 1 && character === ':') colon = at;
    else if (depth === 1 && (character === ',' || character === '}')) {
      if (colon > start)
        fields.set(JSON.parse(record.slice(start, colon)) as string, record.slice(colon + 1, at));
      start = at + 1;
    } else if (character === '{' || character === '[') depth++;
    else if (character === '}' || character === ']') depth--;
  }
  return fields;
}
