import { requireMember } from '@braid/access';
import { z } from 'zod';
import { useCase } from '../../context.js';
import { LibraryFile, toFile } from '../../files/tree/file.js';
import { libraryId, openTree } from '../../files/tree/tree.js';
import { hitFields, ranked, searchFields, searchInput } from '../embeddings/search-shapes.js';
import { searchPassages } from '../embeddings/search.js';

const LibraryPassage = z
  .object({
    text: z.string(),
    position: z.int().describe("Its place among the file's passages, from 0."),
    file: LibraryFile,
    ...hitFields,
  })
  .meta({ title: 'LibraryPassage', description: 'A part of a file that a search found.' });

export const searchLibrary = useCase({
  description: "Finds the passages of a library's files that are nearest in meaning to a query.",
  allow: requireMember,
  input: searchInput.extend({ id: libraryId }),
  output: z
    .object({ results: z.array(LibraryPassage), ...searchFields })
    .meta({ title: 'LibrarySearch', description: 'The passages that a search found, best first.' }),
  async run(context, { id: library, query, limit }) {
    const tree = await openTree(context, { library }, 'read');
    const { hits, ...method } = await searchPassages(
      context,
      { projectId: tree.projectId, scopeId: tree.id },
      query,
      limit,
    );
    const passages = await context.prisma.passage.findMany({
      where: { id: { in: hits.map(({ id }) => id) } },
      select: { id: true, text: true, position: true, file: true },
    });
    const results = hits.flatMap(({ id, score }) => {
      const { text = '', position = 0, file } = passages.find((passage) => passage.id === id) ?? {};
      return file ? { text, position, file: toFile(tree, file), score } : [];
    });
    return { results: ranked(results), query, limit, ...method };
  },
});
