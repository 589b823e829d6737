import { Policy } from '@orrery/access';
import {
  ALWAYS,
  isBinding,
  valueToText,
  type Condition,
  type Constant,
  type Field,
  type Join,
  type Model,
  type Relation,
} from '@orrery/model';
import { isWholeOn } from '../servers/remote-tables.js';
import { fromText } from '../tables/column-sql.js';
import { columnOf, DELETED_AT, everywhereOf, SERVER, tableOf, TENANT } from '../tables/names.js';
import { compileCondition } from './compile-condition.js';
import { and, TRUE, type Statement } from './statement.js';

export type Liveness = 'live' | 'deleted' | 'any';

/** The rows of a query, and the condition that keeps it to the servers that it is sent to. */
export interface Scope {
  readonly source: Source;
  readonly where: string;
}

export interface Followed {
  readonly target: Source;
  /** `FROM … WHERE …`, to be put after a select list. */
  readonly rows: string;
}

/**
 * A model's rows in a statement, as one policy sees them. All SQL about records is built from a source,
 * so a hidden row is in no result and a hidden value reads as null, in filters, sorts and joins alike.
 */
export class Source {
  constructor(
    readonly statement: Statement,
    readonly model: Model,
    readonly policy: Policy,
    readonly alias: string = statement.nextAlias(),
    /** Of a model on several servers, only the rows on the statement's own. Only those can be locked or written. */
    readonly own = false,
  ) {}

  /** False for a view that reaches other servers. */
  get isLocal(): boolean {
    return this.own || isWholeOn(this.model, this.statement.server);
  }

  get table(): string {
    return `${this.isLocal ? tableOf(this.model) : everywhereOf(this.model)} ${this.alias}`;
  }

  /** Holds the rows that a query finds until the commit, as a foreign key would. No lock reaches another server. */
  get keptFromDeletion(): string {
    return this.isLocal ? 'FOR KEY SHARE' : '';
  }

  get id(): string {
    return `${this.alias}.id`;
  }

  /** The same rows with nothing hidden, for what the module or a grant says about them. */
  get unrestricted(): Source {
    return this.policy.unrestricted
      ? this
      : new Source(this.statement, this.model, Policy.UNRESTRICTED, this.alias, this.own);
  }

  /** The rows that exist for this policy. Refuses a policy that may read none. */
  readable(liveness: Liveness = 'live'): string {
    return and([this.existing(liveness), this.holds(this.policy.on(this.model).require('read'))]);
  }

  /** The rows of the tenant, whoever may read them. */
  existing(liveness: Liveness = 'live'): string {
    return and([
      `${this.alias}.${TENANT} = ${this.statement.tenant}`,
      this.is(liveness),
      this.holds(this.model.filter ?? ALWAYS),
    ]);
  }

  is(liveness: Liveness): string {
    if (!this.model.softDelete) return liveness === 'deleted' ? 'FALSE' : TRUE;
    return liveness === 'any'
      ? TRUE
      : `${this.alias}.${DELETED_AT} IS ${liveness === 'live' ? '' : 'NOT '}NULL`;
  }

  hasId(ids: readonly string[]): string {
    const { statement } = this;
    return ids.length === 1
      ? `${this.id} = ${statement.bind(ids[0])}::bigint`
      : `${this.id} = ANY(${statement.bind(ids)}::bigint[])`;
  }

  /** Whether the row shows this field or relation. */
  shows(name: string): string {
    return this.holds(this.policy.on(this.model).shown(name));
  }

  value(field: Field): string {
    const [column, shown] = [`${this.alias}.${columnOf(field)}`, this.shows(field.name)];
    return shown === TRUE ? column : `(CASE WHEN ${shown} THEN ${column} END)`;
  }

  /** A caller's filter, which sees only what the caller does. */
  matches(condition: Condition): string {
    return compileCondition(this, condition);
  }

  /** A condition of a grant or of the module, which sees everything. */
  holds(condition: Condition): string {
    return condition === ALWAYS ? TRUE : compileCondition(this.unrestricted, condition);
  }

  /** The related rows that the policy may read. */
  follow(relation: Relation): Followed {
    const { join, onward } = relation;
    const link = onward && this.along(join, Policy.UNRESTRICTED);
    const target = (link ?? this).along(onward ?? join, this.policy, relation.target);
    const conditions = [this.shows(relation.name), target.readable()];
    if (!onward || !link) {
      return {
        target,
        rows: `FROM ${target.table} WHERE ${and([this.joins(join, target), ...conditions])}`,
      };
    }
    // The other side of the same links would otherwise show what is hidden on this one.
    const mirrors = [...relation.target.relations.values()]
      .filter(
        (other) =>
          other.join.to === join.to &&
          other.onward &&
          other.join.pairs[0]?.[1] === onward.pairs[0]?.[0],
      )
      .map(({ name }) => target.shows(name));
    const linked = [this.joins(join, link), link.existing(), link.joins(onward, target)];
    return {
      target,
      rows: `FROM ${target.table} WHERE ${and([`EXISTS (SELECT FROM ${link.table} WHERE ${and(linked)})`, ...conditions, ...mirrors])}`,
    };
  }

  /** The rows at the far end of a join. Those that are bound to these are on the same server. */
  along(join: Join, policy: Policy, model = join.to): Source {
    return new Source(this.statement, model, policy, undefined, this.own && isBinding(join));
  }

  joins(join: Join, other: Source): string {
    const { pairs, fromConstants, toConstants } = join;
    const isSpread = !other.isLocal && other.model.placement.databases && isBinding(join);
    return and([
      isSpread ? `${other.alias}.${SERVER} = (${this.id} & 63)::integer` : TRUE,
      ...pairs.map(([near, far]) => `${other.value(far)} = ${this.value(near)}`),
      this.hasValues(fromConstants),
      other.hasValues(toConstants),
    ]);
  }

  hasValues(constants: readonly Constant[]): string {
    return and(
      constants.map(
        ([field, value]) =>
          `${this.value(field)} = ${fromText(field, this.statement.bind(valueToText(field, value)))}`,
      ),
    );
  }

  /** The value at the end of a path of to-one relations. */
  valueAt([relation, ...rest]: readonly Relation[], field: Field): string {
    if (!relation) return this.value(field);
    const { target, rows } = this.follow(relation);
    return `(SELECT ${target.valueAt(rest, field)} ${rows})`;
  }
}
