export { ApiError, ConnectionError, type ProblemDetails } from './api.error.js';
export { OrreryClient, type ClientOptions, type RequestOptions } from './client.js';
export type { Page, Records } from './records.js';
