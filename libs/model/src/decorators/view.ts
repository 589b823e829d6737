import { viewNode, type EventName, type ViewNode, type ViewType } from '../views/view-node.js';
import { writeViewXml } from '../views/xml.js';
import { named, type ModelClass, type ModelReference } from './decorators.js';

type Attribute = string | number | boolean | undefined;
type Attributes = Readonly<Record<string, Attribute>>;

export interface ViewOptions {
  readonly type: ViewType;
  readonly model: ModelReference;
  /** By default, the class's name with a small first letter. */
  readonly name?: string;
  readonly title?: string;
  readonly filter?: string;
  readonly sort?: string;
  readonly default?: boolean;
  readonly restricted?: boolean;
  /** The attributes of templates, by slot: `{ table: { selection: 'radio' } }`. */
  readonly slots?: Readonly<Record<string, Attributes>>;
}

/** The attributes of `<field>`. `data` is the property's name by default. */
export interface ViewFieldOptions extends Attributes {
  readonly data?: string;
  readonly widget?: string;
  readonly span?: number;
  readonly label?: string;
  readonly readonly?: boolean | string;
  readonly invisible?: boolean | string;
  readonly validator?: string;
  readonly validatorMessage?: string;
  /** `fields` by default. */
  readonly slot?: string;
  /** The title of a group. Neighbours with the same title share one. */
  readonly group?: string;
}

/** The attributes of `<action>`. `name` is the property's name by default. */
export interface ViewActionOptions extends Attributes {
  readonly name?: string;
  readonly label?: string;
  readonly refreshRoot?: boolean;
  /** `actions` by default. */
  readonly slot?: string;
}

export interface BindingOptions {
  readonly action: string;
  readonly parameters?: Attributes;
  readonly key?: string;
  readonly when?: string;
  readonly confirm?: string;
  readonly refreshRoot?: boolean;
  readonly before?: string;
  readonly success?: string;
  readonly error?: string;
  readonly finally?: string;
}

interface Member {
  readonly property: string;
  readonly slot: string;
  readonly group?: string | undefined;
  readonly node: ViewNode;
}

interface Decorated {
  view?: ViewOptions;
  readonly members: Member[];
  /** By property; those of the class itself are under the empty name. */
  readonly bindings: Map<string, ViewNode[]>;
}

type OnProperty = (prototype: object, property: string) => void;

const decorated = new WeakMap<object, Decorated>();

function notesOn(viewClass: object): Decorated {
  const notes = decorated.get(viewClass) ?? { members: [], bindings: new Map() };
  decorated.set(viewClass, notes);
  return notes;
}

/** Makes a class a view. List it under `views` in `defineModule`. */
export function View(options: ViewOptions): (viewClass: ModelClass) => void {
  return (viewClass) => {
    notesOn(viewClass).view = options;
  };
}

export function ViewField({ slot = 'fields', group, ...rest }: ViewFieldOptions = {}): OnProperty {
  return ({ constructor }, property) => {
    const node = viewNode('field', { data: property, ...rest });
    notesOn(constructor).members.push({ property, slot, group, node });
  };
}

export function ViewAction({ slot = 'actions', ...rest }: ViewActionOptions = {}): OnProperty {
  return ({ constructor }, property) => {
    const node = viewNode('action', { name: property, ...rest });
    notesOn(constructor).members.push({ property, slot, node });
  };
}

/** Binds an event of a field, or of the whole view, to an action. */
export function On(
  event: EventName,
  { parameters = {}, ...options }: BindingOptions,
): (target: object, property?: string) => void {
  const values = Object.entries(parameters).map(([name, value]) =>
    viewNode('param', { name, value }),
  );
  return (target, property) => {
    const { bindings } = notesOn(property === undefined ? target : target.constructor);
    // Decorators run from the bottom up.
    const later = bindings.get(property ?? '') ?? [];
    bindings.set(property ?? '', [viewNode('on', { event, ...options }, values), ...later]);
  };
}

export function compileView(viewClass: ModelClass): string {
  const { view, members, bindings } = notesOn(viewClass);
  if (!view) throw new TypeError(`The class ${viewClass.name} needs the decorator @View()`);
  const stray = [...bindings.keys()].find(
    (owner) => owner !== '' && !members.some(({ property }) => property === owner),
  );
  if (stray !== undefined)
    throw new TypeError(`${viewClass.name}.${stray} has @On, and needs @ViewField too`);

  const implied = viewClass.name.charAt(0).toLowerCase() + viewClass.name.slice(1);
  const { type, model, name = implied, slots = {}, ...options } = view;
  const bound = members.map((member) => ({
    ...member,
    node: { ...member.node, children: bindings.get(member.property) ?? [] },
  }));
  const templates = [...new Set([...Object.keys(slots), ...members.map(({ slot }) => slot)])].map(
    (slot) =>
      viewNode(
        'template',
        { slot, ...slots[slot] },
        grouped(bound.filter((it) => it.slot === slot)),
      ),
  );
  const attributes = { type, ...named('model', model), name, ...options };
  return writeViewXml(viewNode('view', attributes, [...templates, ...(bindings.get('') ?? [])]));
}

function grouped(members: readonly Member[]): ViewNode[] {
  const nodes: ViewNode[] = [];
  for (const [index, { group, node }] of members.entries()) {
    if (group === undefined) {
      nodes.push(node);
      continue;
    }
    const earlier = members[index - 1]?.group === group ? nodes.pop()?.children : undefined;
    nodes.push(viewNode('pack', { widget: 'group', title: group }, [...(earlier ?? []), node]));
  }
  return nodes;
}
