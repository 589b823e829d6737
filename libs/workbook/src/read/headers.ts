import { CLEAR_LENS, QueryError, type Field, type Model, type Relation } from '@orrery/model';
import { foldText, labelOfPath, parseValuePath, type Design } from '@orrery/model/templates';
import { isBlank, textOf, type RawCell } from '../files/book.js';
import type { Column, Header, Target } from './section.js';

export const REASONS_HEADER = 'Import errors';

/** A header is short, and folding a long text takes time. */
export const keyOfCell = (cell: RawCell): string =>
  isBlank(cell) ? '' : foldText(textOf(cell).slice(0, 1000));

export const isReasonsHeader = (cell: RawCell): boolean =>
  typeof cell === 'string' && /^Import errors( \(.*\))?$/.test(cell);

const LEVELS = '\n';

/** Matches the headers of a file to the columns of one table. */
export class Headers {
  /** By folded text, the likeliest first. */
  private readonly targets = new Map<string, Target[]>();
  private readonly byPath = new Map<string, Target>();
  private readonly groups = new Set<string>();

  constructor(
    private readonly design: Design,
    private readonly spellings: (text: string) => string[],
  ) {
    const { cells, model, definition } = design;
    for (const cell of cells) {
      if (cell.path && !cell.ofParent) this.byPath.set(cell.path.name, cell);
      const levels = cell.header.map((text) => spellings(text).map(foldText));
      for (const key of levels.flat()) this.groups.add(key);
      const keys = levels.reduce((outer, inner) =>
        outer
          .flatMap((one) => inner.map((two) => (one === two ? one : one + LEVELS + two)))
          .slice(0, 500),
      );
      this.add(cell, [...keys, ...(levels.at(-1) ?? [])]);
    }
    for (const cell of cells) this.add(cell, [cell.name, cell.path?.name ?? ''].map(foldText));
    const members = definition.otherColumns ? membersOf(model) : [];
    for (const { name } of members) this.add(this.targetAt(name), [foldText(name)]);
    for (const cell of cells) {
      if (cell.path) this.add(cell, spellings(labelOfPath(cell.path)).map(foldText));
    }
    for (const { name, label } of members) {
      this.add(this.targetAt(name), spellings(label).map(foldText));
    }
    const isBuiltIn = ({ path }: Target): number =>
      Number(path?.field.builtIn === true && path.relations.length === 0);
    for (const list of this.targets.values())
      list.sort((one, two) => isBuiltIn(one) - isBuiltIn(two));
  }

  knows(cell: RawCell): boolean {
    const key = keyOfCell(cell);
    return this.groups.has(key) || this.candidates(key).length > 0;
  }

  /** `levels` are the lines that end with the header's last. Only `from` to `to` is looked at. */
  match(levels: readonly (readonly RawCell[])[], from = 0, to = Infinity): Header {
    const columns: Column[] = [];
    const unknown: { index: number; text: string }[] = [];
    const taken = new Set<Target>();
    let [duplicate, reasons]: [Header['duplicate'], Header['reasons']] = [undefined, undefined];
    let score = 0;
    let left: string[] = [];

    const last = Math.min(to, Math.max(...levels.map(({ length }) => length)) - 1);
    for (let index = from; index <= last; index++) {
      const own = levels.map((cells) => keyOfCell(cells[index]));
      const leaf = own.findLastIndex((key) => key !== '');
      if (leaf < 0) continue;
      // A group's text stands only over its first column.
      left = own.slice(0, leaf + 1).map((key, level) => key || (left[level] ?? ''));
      const text = textOf(levels[leaf]?.[index]).trim();
      if (isReasonsHeader(text)) {
        reasons = { index, text };
        continue;
      }
      const full = this.candidates(
        left.filter((key, at) => key && key !== left[at - 1]).join(LEVELS),
      );
      const free = (full.length > 0 ? full : this.candidates(own[leaf] ?? '')).toSorted(
        (one, two) => Number(taken.has(one)) - Number(taken.has(two)),
      );
      const exact = free.find((one) => one.name === text && !one.path?.field.builtIn);
      const target = exact && !taken.has(exact) ? exact : free[0];
      if (!target) unknown.push({ index, text });
      else if (taken.has(target)) duplicate ??= { index, header: text, target };
      else {
        taken.add(target);
        columns.push({ index, header: text, target });
        score += full.length > 0 ? 3 : 2;
      }
    }
    return { columns, unknown, duplicate, reasons, score };
  }

  private add(target: Target | undefined, keys: readonly string[]): void {
    if (!target) return;
    for (const key of keys.filter((one) => one !== '')) {
      this.targets.set(key, [...new Set(this.targets.get(key)).add(target)]);
    }
  }

  private candidates(key: string): readonly Target[] {
    const known = this.targets.get(key);
    if (known || !this.design.definition.otherColumns || !key.includes('.')) return known ?? [];
    const target = this.targetAt(this.namesAlong(key.split('.', 8)).join('.'));
    return target ? [target] : [];
  }

  /** Each step of a path may be a name or a label. */
  private namesAlong(steps: readonly string[]): string[] {
    let model: Model | undefined = this.design.model;
    return steps.map((step) => {
      const members: (Field | Relation)[] = model ? membersOf(model) : [];
      const labelled = members.filter(({ label }) =>
        this.spellings(label).map(foldText).includes(step),
      );
      const member =
        members.find(({ name }) => foldText(name) === step) ??
        labelled.find(({ kind }) => kind === 'relation') ??
        labelled[0];
      model = member?.kind === 'relation' ? member.target : undefined;
      return member?.name ?? '';
    });
  }

  private targetAt(source: string): Target | undefined {
    try {
      const path = parseValuePath(this.design.model, source);
      const target = this.byPath.get(path.name) ?? { name: path.name, path };
      this.byPath.set(path.name, target);
      return target;
    } catch (error) {
      if (error instanceof QueryError) return undefined;
      throw error;
    }
  }
}

const membersOf = (model: Model): (Field | Relation)[] =>
  [...CLEAR_LENS.names(model)].flatMap((name) => CLEAR_LENS.find(model, name) ?? []);
