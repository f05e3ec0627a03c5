/** About 200 tokens, so that the sentence model reads all of it. */
const PASSAGE_LENGTH = 800;
const MAX_HEADER_LENGTH = 300;
const TITLE_LINES = 10;

/** From the most natural place to cut to the least. */
const SEAMS = [/(?<=\n\n)/, /(?<=\n)/, /(?<=[.!?] |[。！？])/, /(?<= )/];

function pieces(text: string, room: number, depth: number): string[] {
  if (text.length <= room) return [text];
  const seam = SEAMS[depth];
  if (!seam) return text.match(new RegExp(`[^]{1,${room}}`, 'gu')) ?? [];
  return text.split(seam).flatMap((part) => pieces(part, room, depth + 1));
}

function pack(text: string, room: number): string[] {
  const passages: string[] = [];
  let current = '';
  for (const piece of pieces(text, room, 0)) {
    if (current.length + piece.length > room) {
      passages.push(current);
      current = '';
    }
    current += piece;
  }
  return [...passages, current].map((passage) => passage.trim()).filter(Boolean);
}

const tidy = (text: string): string =>
  text
    .replace(/[\0\p{Cs}]/gu, '')
    .replace(/[^\S\n\t]+/g, ' ')
    .replace(/ \n/g, '\n')
    .replace(/\n{3,}/g, '\n\n');

/** A Markdown heading begins a passage. */
export function splitProse(text: string): string[] {
  const sections: string[] = [];
  let headings = '';
  for (const section of tidy(text).split(/(?<=\n)(?=#{1,6} )/)) {
    // A heading with nothing of its own stays with the next.
    if (/^#.*\n*$/.test(section)) headings += section;
    else {
      sections.push(headings + section);
      headings = '';
    }
  }
  return [...sections, headings].flatMap((section) => pack(section, PASSAGE_LENGTH));
}

/** Each passage repeats the header, without which its rows would say little. A title above it has fewer cells. */
export function splitTable(text: string): string[] {
  const lines = tidy(text)
    .split('\n')
    .filter((line) => !/^(sep=.|[\s,;"]*)$/.test(line));
  const cells = lines
    .slice(0, TITLE_LINES)
    .map((line) => line.split(/[,;\t]/).filter((cell) => cell.trim()).length);
  const at = Math.max(
    0,
    cells.findIndex((count) => count > 1),
  );
  const [header = '', ...rows] = lines.slice(at);
  if (rows.length === 0 || header.length > MAX_HEADER_LENGTH) return splitProse(text);
  const parts = pack(rows.join('\n'), PASSAGE_LENGTH - header.length).map(
    (passage) => `${header}\n${passage}`,
  );
  return [...splitProse(lines.slice(0, at).join('\n')), ...parts];
}
