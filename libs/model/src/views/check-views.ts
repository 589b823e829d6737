import type { Resolution } from '../resolve/resolution.js';

export const checkViews: (resolution: Resolution) => void = () => undefined;
