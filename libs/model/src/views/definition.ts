import { closedObject, quote } from '@orrery/documents';
import { z } from 'zod';
import { orEmpty, text } from '../definition/basics.js';
import { nameInXml } from './xml.js';

const MOST_LOGO_CHARACTERS = 100_000;

const name = z
  .string()
  .regex(/^[A-Za-z][\w-]{0,59}$/, 'A name starts with a letter, and has letters, digits, _ and -');

/** A list is the same as a map by each view's own `name`. */
const views = z
  .union(
    [z.record(z.string(), z.string()), z.array(z.string())],
    'Give the XML of each view, in a map by name or in a list',
  )
  .transform((given, context) => {
    if (!Array.isArray(given)) return given;
    const names = given.map((xml, index) => nameInXml(xml) ?? `view${index + 1}`);
    const twice = names.find((each, index) => names.indexOf(each) !== index);
    if (twice !== undefined) context.addIssue(`Two views are named ${quote(twice)}`);
    return Object.fromEntries(names.map((each, index) => [each, given[index] ?? '']));
  })
  .pipe(z.record(name, z.string()));

const leaf = {
  label: text.optional(),
  icon: z.string().optional(),
  model: z.string().optional(),
  view: z.string().optional(),
  filter: z.string().optional(),
  action: z.string().optional(),
};

export interface MenuDefinition extends z.output<z.ZodObject<typeof leaf>> {
  readonly items?: Record<string, MenuDefinition> | undefined;
}

const withItems = <Item extends z.ZodType>(item: Item) =>
  closedObject({ ...leaf, items: z.record(name, item).optional() });

/** Four levels, which is as many as a sidebar can indent. */
const menu = withItems(withItems(withItems(closedObject(leaf))));

const logo = z
  .string()
  .max(MOST_LOGO_CHARACTERS)
  .regex(/^\s*<svg[\s>]|^data:image\//, 'Give the text of an SVG, or a data:image/ URL');

const language = z.string().regex(/^[a-z]{2,3}(-[A-Za-z0-9]{2,8})*$/, 'Give a tag such as zh-CN');

/** The top-level keys of a module that describe its screens. */
export const viewKeys = {
  views: orEmpty(views).optional(),
  menus: orEmpty(z.record(name, menu)).optional(),
  /** The name of the view that the module opens with. */
  home: z.string().optional(),
  logo: logo.optional(),
  mask: z.enum(['default', 'inlineTabs']).optional(),
  translations: orEmpty(z.record(language, z.record(z.string(), text))).optional(),
};
