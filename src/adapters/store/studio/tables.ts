import { studioTable } from './studio.table.js';

export const STUDIO_TABLES = [studioTable];
