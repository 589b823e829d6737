/** What `orrery types` writes about one model. */
export interface ModelTypes {
  record: object;
  /** By name: the target's full name, and whether there are many. */
  relations: object;
  create: object;
  update: object;
  /** By name: the body of the request. */
  actions: object;
}

/** The `Schema` that `orrery types` writes. As it stands here, it allows any model, action and topic. */
export interface AnySchema {
  models: Record<string, AnyModel>;
  events: Record<string, Record<string, unknown>>;
}

interface AnyModel extends ModelTypes {
  record: { id: string; [field: string]: unknown };
  relations: Record<string, { model: string; many: boolean }>;
  create: Record<string, unknown>;
  update: Record<string, unknown>;
  actions: Record<string, { ids?: readonly string[]; input?: object }>;
}

export interface SchemaTypes {
  models: object;
  events: object;
}

export type Names<Members> = keyof Members & string;

export type TypesOf<Schema extends SchemaTypes, Model> = Schema['models'][Model &
  keyof Schema['models']] &
  ModelTypes;

type Relations<Schema extends SchemaTypes, Model> = TypesOf<Schema, Model>['relations'];
type Stored<Schema extends SchemaTypes, Model> = TypesOf<Schema, Model>['record'];
type Target<Relation> = Relation extends { model: infer Model } ? Model : never;

export type FieldName<Schema extends SchemaTypes, Model> = Names<Stored<Schema, Model>>;

/** `project`, `project.bills`, and so on. Names are checked in the first two steps. */
export type ExpandPath<Schema extends SchemaTypes, Model> = {
  [Name in Names<Relations<Schema, Model>>]:
    | Name
    | `${Name}.${Names<Relations<Schema, Target<Relations<Schema, Model>[Name]>>>}${'' | `.${string}`}`;
}[Names<Relations<Schema, Model>>];

export type SortKey<Schema extends SchemaTypes, Model> = `${'' | '-'}${
  FieldName<Schema, Model> | `${Names<Relations<Schema, Model>>}.${string}`}`;

type FirstStep<Path> = Path extends `${infer Name}.${string}` ? Name : Path;
type Below<Path, Name extends string> = Path extends `${Name}.${infer Rest}` ? Rest : never;

type Related<Schema extends SchemaTypes, Relation, Paths> = Relation extends { many: true }
  ? Shown<Schema, Target<Relation>, Paths>[]
  : Relation extends { many: false }
    ? Shown<Schema, Target<Relation>, Paths> | null
    : unknown;

/** A record as an answer has it: the chosen fields or all, and the expanded relations. */
export type Shown<Schema extends SchemaTypes, Model, Paths = never, Fields = never> = ([
  Fields,
] extends [never]
  ? Stored<Schema, Model>
  : Pick<Stored<Schema, Model>, (Fields | 'id') & keyof Stored<Schema, Model>>) & {
  [Name in FirstStep<Paths> & Names<Relations<Schema, Model>>]: Related<
    Schema,
    Relations<Schema, Model>[Name],
    Below<Paths, Name>
  >;
};

/** An event of a topic. Testing `type` narrows `data`. */
export type EventOf<Topic extends string, Payloads, Tag extends Names<Payloads>> = {
  [One in Tag]: {
    id: string;
    type: `${Topic}.${One}`;
    source: string;
    time: string;
    subject?: string;
    partitionkey?: string;
    tenant?: string;
    actor?: string;
    data: Payloads[One];
  };
}[Tag];
