import { computed, query } from '@braid/subgraph';
import { getProgress } from './get-progress.js';
import { DetectedOptions, previewUpload, UploadPreview } from './preview-upload.js';

export const importResolvers = [
  query('previewUpload', previewUpload),
  query('progress', getProgress),
  computed(UploadPreview, 'detectedOptions', {
    description: 'How the file was read.',
    output: DetectedOptions,
    from: ({ detected }) => detected,
  }),
];
