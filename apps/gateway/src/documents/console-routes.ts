import type { RouteDescription } from '@orrery/contracts';

export const CONSOLE_ROUTES: readonly RouteDescription[] = [];
