import { wholeNumber } from '../settings/setting-types.js';

export const overloadSettings = {
  requestsInFlight: wholeNumber(8, 1_000_000).default(4000),
  bodyBytesInFlight: wholeNumber(2 ** 20, 2 ** 36).default(256 * 1024 * 1024),
};

export const OVERLOAD_VARIABLES = {
  requestsInFlight: 'ORRERY_REQUESTS_IN_FLIGHT',
  bodyBytesInFlight: 'ORRERY_BODY_BYTES_IN_FLIGHT',
};
