// The part of the model library that the console loads with its first screen, so it stays free of zod.
export { InvalidValue } from '../types/field-type.js';
export { fitValue, parseValue, typeOf, type Typed } from '../types/field-types.js';
export type * from './descriptions.js';
export { bringsOwnLayout, fillSlots, templatesOf } from './slots.js';
export * from './view-node.js';
export { nameInXml, parseViewXml, ViewError, writeViewXml } from './xml.js';
