declare interface ActionResult<Item> {
    items: Item[];
    messages: {
        level: string;
        message: string;
    }[];
}

declare interface AnyModel extends ModelTypes {
    record: {
        id: string;
        [field: string]: unknown;
    };
    relations: Record<string, {
        model: string;
        many: boolean;
    }>;
    create: Record<string, unknown>;
    update: Record<string, unknown>;
    actions: Record<string, {
        ids?: readonly string[];
        input?: object;
    }>;
}

/** The `Schema` that `orrery types` writes. As it stands here, it allows any model, action and topic. */
declare interface AnySchema {
    models: Record<string, AnyModel>;
    events: Record<string, Record<string, unknown>>;
}

/** The server answered with an error. */
export declare class ApiError extends Error {
    readonly problem: ProblemDetails;
    readonly name = "ApiError";
    constructor(problem: ProblemDetails);
}

declare type Below<Path, Name extends string> = Path extends `${Name}.${infer Rest}` ? Rest : never;

declare type CallOptions = Pick<RequestOptions, 'idempotencyKey' | 'signal'>;

export declare interface ClientOptions {
    /** The gateway, such as `http://127.0.0.1:4400`. */
    readonly url: string;
    /** A session token or an API key. */
    readonly token?: string | undefined;
    readonly fetch?: typeof fetch;
}

/** The server did not answer. A write may or may not have happened. */
export declare class ConnectionError extends Error {
    readonly name = "ConnectionError";
}

/** An event of a topic. Testing `type` narrows `data`. */
declare type EventOf<Topic extends string, Payloads, Tag extends Names<Payloads>> = {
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

/** `project`, `project.bills`, and so on. Names are checked in the first two steps. */
declare type ExpandPath<Schema extends SchemaTypes, Model> = {
    [Name in Names<Relations<Schema, Model>>]: Name | `${Name}.${Names<Relations<Schema, Target<Relations<Schema, Model>[Name]>>>}${'' | `.${string}`}`;
}[Names<Relations<Schema, Model>>];

declare type FieldName<Schema extends SchemaTypes, Model> = Names<Stored<Schema, Model>>;

declare type FirstStep<Path> = Path extends `${infer Name}.${string}` ? Name : Path;

declare interface ListOptions<Paths, Fields, Sort> extends ShowOptions<Paths, Fields> {
    /** RSQL, such as `status==draft;amount>100`. */
    readonly filter?: string;
    readonly sort?: readonly Sort[];
    readonly limit?: number;
    readonly offset?: number;
    readonly cursor?: string | undefined;
    /** Adds `total`. */
    readonly count?: boolean;
    /** Lists the soft-deleted records instead. */
    readonly deleted?: boolean;
}

/** What `orrery types` writes about one model. */
declare interface ModelTypes {
    record: object;
    /** By name: the target's full name, and whether there are many. */
    relations: object;
    create: object;
    update: object;
    /** By name: the body of the request. */
    actions: object;
}

declare type Names<Members> = keyof Members & string;

/**
 * Calls the HTTP API. Long numbers stay exact in both directions. With the `Schema` that `orrery types`
 * writes, the compiler checks `records` and `subscribe`.
 */
export declare class OrreryClient<Schema extends SchemaTypes = AnySchema> {
    private readonly options;
    constructor(options: ClientOptions);
    /** A client that acts as this user. */
    signIn(credentials: {
        login: string;
        password: string;
        tenant?: string;
    }): Promise<OrreryClient<Schema>>;
    records<Model extends Names<Schema['models']>>(model: Model): Records<Schema, Model>;
    /** Like `events`, with each event parsed. */
    subscribe<Topic extends Names<Schema['events']>, Tag extends Names<Schema['events'][Topic]> = Names<Schema['events'][Topic]>>(topic: Topic, { tags, from, signal }?: SubscribeOptions<Tag>): Promise<AsyncIterable<EventOf<Topic, Schema['events'][Topic], Tag>>>;
    /** Rejects with `ApiError` or `ConnectionError`. `Answer` is what the route is documented to give. */
    request<Answer = unknown>(method: string, path: string, options?: RequestOptions): Promise<Answer>;
    /** Resolves once subscribed. It then gives each CloudEvent as JSON text, until the stream ends. */
    events(topic: string, options?: Pick<RequestOptions, 'query' | 'signal'>): Promise<AsyncIterable<string>>;
    /** Like `request`, for an answer that is not JSON: it gives the response, with its body unread. */
    send(method: string, path: string, { query, body, file, headers: more, idempotencyKey, signal }?: RequestOptions): Promise<Response>;
}

export declare interface Page<Item> {
    items: Item[];
    nextCursor: string | null;
    total?: number;
}

export declare interface ProblemDetails {
    readonly status: number;
    readonly code: string;
    readonly detail: string;
    readonly traceId?: string;
    readonly errors?: readonly {
        field: string;
        code: string;
        message: string;
        index?: number;
    }[];
    readonly [member: string]: unknown;
}

/** The records of one model. Each method rejects with `ApiError` or `ConnectionError`. */
export declare class Records<Schema extends SchemaTypes, Model extends string> {
    private readonly request;
    private readonly model;
    constructor(request: Request_2, model: Model);
    list<Paths extends ExpandPath<Schema, Model> = never, Fields extends FieldName<Schema, Model> = never>(options?: ListOptions<Paths, Fields, SortKey<Schema, Model>>): Promise<Page<Shown<Schema, Model, Paths, Fields>>>;
    get<Paths extends ExpandPath<Schema, Model> = never, Fields extends FieldName<Schema, Model> = never>(id: string, options?: ShowOptions<Paths, Fields>): Promise<Shown<Schema, Model, Paths, Fields>>;
    create<Paths extends ExpandPath<Schema, Model> = never, Fields extends FieldName<Schema, Model> = never>(values: TypesOf<Schema, Model>['create'], options?: ShowOptions<Paths, Fields>): Promise<Shown<Schema, Model, Paths, Fields> & WithMessages>;
    /** With `version` among the values, a record that has changed since is refused. */
    update<Paths extends ExpandPath<Schema, Model> = never, Fields extends FieldName<Schema, Model> = never>(id: string, values: TypesOf<Schema, Model>['update'], options?: ShowOptions<Paths, Fields>): Promise<Shown<Schema, Model, Paths, Fields> & WithMessages>;
    delete(id: string, options?: CallOptions & {
        readonly version?: number;
    }): Promise<void>;
    /** Undoes a soft delete. */
    restore(id: string, options?: CallOptions): Promise<Shown<Schema, Model>>;
    /** Runs a server action. */
    run<Action extends Names<TypesOf<Schema, Model>['actions']>>(action: Action, body: TypesOf<Schema, Model>['actions'][Action], options?: CallOptions): Promise<ActionResult<Shown<Schema, Model>>>;
    private call;
}

declare type Related<Schema extends SchemaTypes, Relation, Paths> = Relation extends {
    many: true;
} ? Shown<Schema, Target<Relation>, Paths>[] : Relation extends {
    many: false;
} ? Shown<Schema, Target<Relation>, Paths> | null : unknown;

declare type Relations<Schema extends SchemaTypes, Model> = TypesOf<Schema, Model>['relations'];

declare type Request_2 = <Answer>(method: string, path: string, options: RequestOptions) => Promise<Answer>;

export declare interface RequestOptions {
    readonly query?: Readonly<Record<string, string | number | boolean | undefined>>;
    /** Sent as JSON. */
    readonly body?: unknown;
    /** Sent as it is, in place of `body`: a Blob, a stream, or FormData. */
    readonly file?: RequestInit['body'];
    readonly headers?: Readonly<Record<string, string>>;
    readonly idempotencyKey?: string;
    readonly signal?: AbortSignal;
}

declare interface SchemaTypes {
    models: object;
    events: object;
}

/** A record as an answer has it: the chosen fields or all, and the expanded relations. */
declare type Shown<Schema extends SchemaTypes, Model, Paths = never, Fields = never> = ([
Fields
] extends [never] ? Stored<Schema, Model> : Pick<Stored<Schema, Model>, (Fields | 'id') & keyof Stored<Schema, Model>>) & {
    [Name in FirstStep<Paths> & Names<Relations<Schema, Model>>]: Related<Schema, Relations<Schema, Model>[Name], Below<Paths, Name>>;
};

declare interface ShowOptions<Paths, Fields> extends CallOptions {
    /** The relations to include. */
    readonly expand?: readonly Paths[];
    /** The record's own fields to show, beside its id. */
    readonly fields?: readonly Fields[];
}

declare type SortKey<Schema extends SchemaTypes, Model> = `${'' | '-'}${FieldName<Schema, Model> | `${Names<Relations<Schema, Model>>}.${string}`}`;

declare type Stored<Schema extends SchemaTypes, Model> = TypesOf<Schema, Model>['record'];

declare interface SubscribeOptions<Tag> {
    /** All by default. */
    readonly tags?: readonly Tag[];
    /** `earliest`, or a time. By default, only what happens from now on. */
    readonly from?: string;
    readonly signal?: AbortSignal;
}

declare type Target<Relation> = Relation extends {
    model: infer Model;
} ? Model : never;

declare type TypesOf<Schema extends SchemaTypes, Model> = Schema['models'][Model & keyof Schema['models']] & ModelTypes;

declare interface WithMessages {
    /** The warnings and notes of rules and checks, when there are any. */
    _messages?: {
        level: string;
        message: string;
    }[];
}

export { }
