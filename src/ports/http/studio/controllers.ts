import { StudioController } from './studio.controller.js';

export const STUDIO_CONTROLLERS = [StudioController];
