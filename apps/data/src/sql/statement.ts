import { userValues, type Identity, type UserValues } from '@orrery/contracts';

/** A caller's requests share one identity for as long as the gateway remembers it. */
const attributes = new WeakMap<Identity, UserValues>();

/** The parameters and table aliases of one SQL statement. Every value from outside goes through `bind`. */
export class Statement {
  readonly values: unknown[] = [];
  private aliases = 0;
  private tenantParameter: string | undefined;
  private actorParameter: string | undefined;

  /** @param server The data source that will run it. */
  constructor(
    private readonly identity: Identity,
    readonly server: string,
  ) {}

  /** PostgreSQL refuses a parameter that the text does not use, so bind only what is written. */
  bind(value: unknown): string {
    return `$${this.values.push(value)}`;
  }

  nextAlias(): string {
    return `t${this.aliases++}`;
  }

  get tenant(): string {
    return (this.tenantParameter ??= `${this.bind(this.identity.tenant)}::text`);
  }

  get actor(): string {
    return (this.actorParameter ??= `${this.bind(this.identity.id)}::text`);
  }

  user(attribute: string): UserValues[string] {
    let values = attributes.get(this.identity);
    if (!values) attributes.set(this.identity, (values = userValues(this.identity)));
    return Object.hasOwn(values, attribute) ? (values[attribute] ?? null) : null;
  }
}

export const TRUE = 'TRUE';

export function and(conditions: readonly string[]): string {
  return conditions.filter((condition) => condition !== TRUE).join(' AND ') || TRUE;
}
