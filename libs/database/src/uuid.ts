const UUID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i;

/** Comparing a uuid column with any other text is an error, not a miss. */
export function isUuid(text: string): boolean {
  return UUID.test(text);
}
