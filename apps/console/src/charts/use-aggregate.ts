import type { FieldDescription, ModelDescription } from '@orrery/model/views';
import { isJsonObject } from '@orrery/documents';
import { effectScope, inject } from 'vue';
import { api, IN_BACKGROUND } from '../api/api.js';
import { reloadOnChange } from '../api/live.js';
import { loadModel } from '../api/models.js';
import { findRecords, recordsPath } from '../api/records.js';
import { useLoad, type Load } from '../feedback/use-load.js';
import { displayText } from '../fields/display-text.js';
import { formatNumber } from '../i18n/format.js';
import { t } from '../i18n/i18n.js';
import { allOf, MOST_ROWS } from '../lists/list-query.js';
import { RECORD, useView } from '../render/scopes.js';
import { interpolateFilter } from '../views/expressions.js';
import { sampleRecords } from '../views/sample-records.js';
import { fieldOf, isToOne, labelOf, own, textOf, type Values } from '../views/values.js';

export interface AggregateProps {
  readonly model?: string | undefined;
  readonly groupBy?: string | undefined;
  /** `count` by default, or such as `sum(amount)`. */
  readonly measure?: string | undefined;
  readonly filter?: string | undefined;
}

export interface Point {
  /** The value of `groupBy`. That of a relation is the id. */
  readonly group: unknown;
  readonly label: string;
  /** For drawing. */
  readonly amount: number;
  /** As exact as the server gave it. */
  readonly value: string | number;
  readonly text: string;
}

/** The points of a chart, kept current with its records. */
export function useAggregate(props: AggregateProps): Load<Point[]> {
  const view = useView();
  const record = inject(RECORD, undefined);
  const name = props.model ?? view.model.name;
  const filter = (): string | undefined => {
    const scope = { parameters: view.parameters, row: record?.values, ...record?.values };
    const given = props.filter && interpolateFilter(view.model, props.filter, scope);
    return allOf(given, name === view.model.name ? view.filter : undefined);
  };

  async function fetchPoints({ quiet }: { quiet: boolean }): Promise<Point[]> {
    if (view.placement === 'preview') return samplePoints(view.model, props.groupBy);
    const { groupBy, measure = 'count' } = props;
    const headers = quiet ? IN_BACKGROUND : {};
    const { items } = await api.request<{ items: Values[] }>(
      'GET',
      `${recordsPath(name)}/aggregate`,
      {
        query: { groupBy, select: measure, filter: filter() },
        headers,
      },
    );
    const groups = items.map(({ group }) => (isJsonObject(group) ? Object.values(group)[0] : null));
    const labelFor = await labeller(await loadModel(name), groupBy ?? '', groups, headers);
    return items.map((item, index) =>
      pointOf(groups[index], labelFor(groups[index]), measured(item, measure)),
    );
  }

  const load = useLoad(fetchPoints, filter);
  view.onRefresh(load.reload);
  if (view.placement !== 'preview') {
    const scope = effectScope();
    const follow = (model: ModelDescription): void => {
      if (scope.active) scope.run(() => reloadOnChange(model, () => load.reload({ quiet: true })));
    };
    // The load above reports a model that cannot be had.
    loadModel(name).then(follow, () => undefined);
  }
  return load;
}

function measured(item: Values, measure: string): string | number {
  const [kind = '', field] = measure.split(/[()]/);
  const totals = own(item, kind);
  const value = isJsonObject(totals) ? own(totals, field) : totals;
  if (kind === 'avg' && value !== null) return Number(value).toFixed(2);
  return typeof value === 'number' ? value : textOf(value) || 0;
}

const pointOf = (group: unknown, label: string, value: string | number): Point => ({
  group,
  label: label || t('None'),
  value,
  amount: Number(value) || 0,
  text: formatNumber(value),
});

async function fieldAt(
  model: ModelDescription,
  path: string,
): Promise<FieldDescription | undefined> {
  const [name, ...rest] = path.split('.');
  const field = fieldOf(model, name);
  return field?.target && rest.length > 0
    ? fieldAt(await loadModel(field.target), rest.join('.'))
    : field;
}

async function labeller(
  model: ModelDescription,
  path: string,
  groups: readonly unknown[],
  headers: Record<string, string>,
): Promise<(group: unknown) => string> {
  const field = await fieldAt(model, path);
  const ids = groups
    .map(textOf)
    .filter(Boolean)
    .slice(0, MOST_ROWS / 2);
  if (!field) return textOf;
  if (!isToOne(field) || ids.length === 0) return (group) => displayText(field, group);

  const target = await loadModel(field.target ?? '');
  const query = { filter: `id=in=(${ids.join()})`, fields: target.labelField, limit: MOST_ROWS };
  const { items } = await findRecords(target.name, { query, headers });
  return (id) => (id === null ? '' : labelOf(target, items.find((it) => it.id === id) ?? { id }));
}

function samplePoints(model: ModelDescription, groupBy = ''): Point[] {
  const field = fieldOf(model, groupBy);
  return sampleRecords(model)
    .slice(0, field?.options?.length)
    .map((record, index) => {
      const label = field && !field.target ? displayText(field, record[groupBy]) : `#${index + 1}`;
      return pointOf(index, label, index + 2);
    });
}
