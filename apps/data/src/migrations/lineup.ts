import { snakeCase, type Catalog, type Field, type Model, type Relation } from '@orrery/model';

interface Named {
  readonly name: string;
  readonly renamedFrom?: string | undefined;
}

/** The former self of something: what had its name, or else the name that it says it had. */
function predecessor<Item extends Named>(
  item: Named,
  candidates: Iterable<Item>,
): Item | undefined {
  const all = [...candidates];
  const named = (name: string | undefined): Item | undefined =>
    name === undefined
      ? undefined
      : (all.find((it) => it.name === name) ??
        all.find((it) => snakeCase(it.name) === snakeCase(name)));
  return named(item.name) ?? named(item.renamedFrom);
}

export type Member = Field | Relation;

/** Says which model and field of the old catalog each one of the new catalog continues. */
export class Lineup {
  private readonly models = new Map<Model, Model>();
  private readonly members = new Map<Member, Member>();
  private readonly filled = new Set<Field>();

  constructor(
    readonly before: Catalog,
    readonly after: Catalog,
  ) {
    for (const model of after.values()) {
      const old = model.internal
        ? this.formerLink(model)
        : (before.get(model.name) ?? predecessor(model, before.values()));
      if (old && (old.base === old) === (model.base === model)) this.pair(model, old);
    }
  }

  oldModel(model: Model): Model | undefined {
    return this.models.get(model);
  }

  /** Only for a field that is stored both before and after. */
  oldField(field: Field): Field | undefined {
    const old = this.members.get(field);
    return field.stored && old?.kind === 'field' && old.stored ? old : undefined;
  }

  oldMember(member: Member): Member | undefined {
    return this.members.get(member);
  }

  /** Whether existing rows get their value from the service, rather than from a column default. */
  isFilled(field: Field): boolean {
    return this.filled.has(field);
  }

  /** Undefined unless every one of them has a former self. */
  oldFields(fields: readonly Field[]): Field[] | undefined {
    const old = fields.flatMap((field) => this.oldField(field) ?? []);
    return old.length === fields.length ? old : undefined;
  }

  get droppedModels(): Model[] {
    const continued = new Set(this.models.values());
    return [...this.before.values()].filter((model) => !continued.has(model));
  }

  private pair(model: Model, old: Model): void {
    this.models.set(model, old);
    this.pairMembers(model.fields, old.fields);
    this.pairMembers(model.relations, old.relations);

    // Computed fields come after those that they read.
    for (const name of [...model.fields.keys(), ...model.computed.map((it) => it.name)]) {
      const field = model.fields.get(name);
      if (field?.stored && this.needsFill(model, field)) this.filled.add(field);
    }
  }

  private pairMembers(
    members: ReadonlyMap<string, Member>,
    old: ReadonlyMap<string, Member>,
  ): void {
    const unclaimed = new Set([...old.values()].filter(({ name }) => !members.has(name)));
    for (const member of members.values()) {
      const former = old.get(member.name) ?? predecessor(member, unclaimed);
      if (!former) continue;
      unclaimed.delete(former);
      this.members.set(member, former);
    }
  }

  private needsFill(model: Model, field: Field): boolean {
    const { compute, sequence, default: initial, encrypted } = field;
    const old = this.oldField(field);
    if (!old)
      return !!(compute ?? sequence) || (!!initial && (encrypted || 'expression' in initial));
    if (!compute) return false;
    return (
      compute.expression.source !== old.compute?.expression.source ||
      field.type !== old.type ||
      field.scale !== old.scale ||
      [...compute.inputs]
        .flatMap((name) => model.fields.get(name) ?? [])
        .some((it) => this.isFilled(it))
    );
  }

  /** Links come after the other models in a catalog. They are kept while they join the same two. */
  private formerLink(link: Model): Model | undefined {
    const owner = this.after.get(link.name.slice(0, link.name.lastIndexOf('.')));
    const relation = owner?.relations.get(link.name.slice(owner.name.length + 1));
    const oldOwner = owner && this.oldModel(owner);
    const old = relation && oldOwner && predecessor(relation, oldOwner.relations.values());
    const isSame =
      old &&
      old.join.to.name === `${oldOwner.name}.${old.name}` &&
      old.target === this.oldModel(relation.target);
    return isSame ? old.join.to : undefined;
  }
}

export const sameFields = (left: readonly Field[], right: readonly Field[] | undefined): boolean =>
  left.length === right?.length && left.every((field, index) => field === right[index]);
