// What the API tells a client about models and modules.
import type { RelationType } from '../definition/field-definition.js';
import type { Level } from '../model.js';
import type { TypeName } from '../types/field-types.js';
import type { ViewNode, ViewType } from './view-node.js';

export interface FieldDescription {
  readonly type: Exclude<TypeName, 'enumSet'> | RelationType;
  readonly label: string;
  readonly description?: string;
  readonly required?: boolean;
  readonly readonly?: boolean;
  readonly immutable?: boolean;
  readonly builtIn?: boolean;
  readonly stored?: boolean;
  readonly encrypted?: boolean;
  readonly sequence?: object;
  readonly compute?: string;
  /** A value, or an expression after `=`. */
  readonly default?: unknown;
  readonly maxLength?: number;
  readonly precision?: number;
  readonly scale?: number;
  readonly multi?: boolean;
  readonly options?: readonly { readonly key: string; readonly label: string }[];

  readonly target?: string;
  /** Set when this side holds the key. */
  readonly onDelete?: string;
  readonly keys?: readonly string[];
  readonly references?: readonly string[];
  readonly domain?: string;
}

export interface RuleDescription {
  readonly check: string;
  readonly when?: string;
  readonly message: string;
  readonly level: Level;
  readonly field: string;
  readonly skipsNull: boolean;
}

export interface FormDescription {
  readonly fields: Readonly<Record<string, FieldDescription>>;
  readonly rules: readonly RuleDescription[];
}

export interface ActionDescription {
  readonly type: 'server' | 'view' | 'url' | 'client' | 'composite';
  readonly label: string;
  readonly description?: string;
  readonly context: 'single' | 'batch' | 'singleAndBatch' | 'contextFree';
  readonly views?: readonly ViewType[];
  readonly confirm?: string;
  readonly when?: string;
  readonly invisible?: string;
  readonly disabled?: string;
  readonly input?: FormDescription;
  readonly prefill?: boolean;
  readonly function?: string;
  readonly parameters?: Readonly<Record<string, unknown>>;
  readonly actions?: readonly string[];
}

export interface ViewDescription {
  readonly name: string;
  readonly type: ViewType;
  readonly title: string;
  readonly document: ViewNode;
}

/** The answer of `GET /api/models/{model}`. */
export interface ModelDescription extends FormDescription {
  readonly name: string;
  readonly module: string;
  readonly label: string;
  readonly description?: string;
  readonly labelField: string;
  /** The base model, whose topic has the events. */
  readonly proxy?: string;
  readonly softDelete?: boolean;
  readonly sort: string;
  readonly operations: readonly string[];
  /** The fields that the caller's roles let them write on no row. */
  readonly locked: Readonly<Record<'create' | 'update', readonly string[]>>;
  /** Filters for the rows that the caller may change, where those are fewer than they can read. */
  readonly rowFilters?: Readonly<Partial<Record<'update' | 'delete', string>>>;
  /** Module code can change a record before its rules are checked. */
  readonly hasWriteHook?: boolean;
  readonly actions: Readonly<Record<string, ActionDescription>>;
  readonly views: readonly ViewDescription[];
}

export interface MenuTarget {
  readonly model: string;
  readonly view?: string | undefined;
  readonly filter?: string | undefined;
  readonly action?: string | undefined;
}

export interface MenuDescription {
  readonly path: string;
  readonly label: string;
  readonly icon?: string | undefined;
  readonly target?: MenuTarget | undefined;
  readonly items: readonly MenuDescription[];
}

/** A module, as the console shows it to one caller. */
export interface AppDescription {
  readonly name: string;
  readonly label: string;
  readonly description?: string | undefined;
  /** A `data:` URL. */
  readonly logo?: string | undefined;
  readonly mask: 'default' | 'inlineTabs';
  readonly home?: MenuTarget | undefined;
  readonly menus: readonly MenuDescription[];
  readonly translations: Readonly<Record<string, Readonly<Record<string, string>>>>;
  /** Whether its code has a widget bundle. */
  readonly widgets: boolean;
}

/** The answer of `GET /api/console`. */
export interface ConsoleDescription {
  readonly apps: readonly AppDescription[];
  readonly administrator: boolean;
  /** The `system.…` actions that the caller holds. */
  readonly systemActions: readonly string[];
}
