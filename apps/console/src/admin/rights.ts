import { session } from '../session/session.js';

/** Modules and services belong to the deployment, and so to the administrators of its first tenant. */
export const runsDeployment = (): boolean =>
  session.administrator && session.user?.tenant === 'default';
