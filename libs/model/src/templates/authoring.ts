import { nameOf, type ModelClass } from '../decorators/decorators.js';
import type {
  BlockDefinition,
  CellDefinition,
  ColumnDefinition,
  SheetDefinition,
  TemplateDefinition,
} from './definition.js';

type Key<Row> = keyof Row & string;

/** A field of `Row`, or a path that starts with one. */
type Path<Row> = Key<Row> | `${Key<Row>}.${string}` | `${Key<Row>}[*].${string}`;

type Bound<Content, Row> = Omit<Content, 'field'> & { field?: Path<Row> };
type BlockOptions = Omit<BlockDefinition, 'kind' | 'columns' | 'cells'>;
type Untyped = Record<string, unknown>;

/** Builds the same document as YAML does. Give a model's class as `Row` to have its paths checked. */
class TemplateBuilder<Main> {
  private readonly sheets: SheetDefinition[] = [];

  constructor(private readonly options: Omit<TemplateDefinition, 'sheets'>) {}

  /** Starts a sheet. Blocks before the first one get a sheet named after the model. */
  sheet(name: string, options: Omit<SheetDefinition, 'name' | 'blocks'> = {}): this {
    this.sheets.push({ name, ...options, blocks: [] });
    return this;
  }

  table<Row = Main>(
    columns: readonly NoInfer<Path<Row> | Bound<ColumnDefinition, Row>>[],
    options: BlockOptions = {},
  ): this {
    const full = columns.map((column) => (typeof column === 'string' ? { field: column } : column));
    return this.add({ ...options, kind: 'table', columns: full });
  }

  form<Row = Main>(
    cells: readonly NoInfer<Bound<CellDefinition, Row>>[],
    options: BlockOptions = {},
  ): this {
    return this.add({ ...options, kind: 'form', cells: [...cells] });
  }

  build(): TemplateDefinition {
    return { ...this.options, sheets: structuredClone(this.sheets) };
  }

  private add(block: BlockDefinition): this {
    if (this.sheets.length === 0) this.sheets.push({ blocks: [] });
    this.sheets.at(-1)?.blocks.push(block);
    return this;
  }
}

/** Starts a template for a module's `templates`. */
export function defineTemplate<Main extends object = Untyped>(
  model: string | (ModelClass & (abstract new () => Main)),
  options: Omit<TemplateDefinition, 'model' | 'sheets'> = {},
): TemplateBuilder<Main> {
  return new TemplateBuilder({
    ...options,
    model: typeof model === 'string' ? model : nameOf(model),
  });
}

export type { TemplateBuilder, TemplateDefinition };
