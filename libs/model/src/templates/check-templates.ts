import type { Resolution } from '../resolve/resolution.js';

export const checkTemplates: (resolution: Resolution) => void = () => undefined;
