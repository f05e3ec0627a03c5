import { query } from '@braid/subgraph';
import { listUsage, summarizeUsage } from './read-usage.js';

export const usageResolvers = [query('usageSummary', summarizeUsage), query('usageLogs', listUsage)];
