import type { Builder } from '@grafana/grafana-foundation-sdk/cog';
import {
  TableSortByFieldStateBuilder,
  VizLegendOptionsBuilder,
  LegendDisplayMode,
  LegendPlacement,
} from '@grafana/grafana-foundation-sdk/common';
import * as grafana from '@grafana/grafana-foundation-sdk/dashboard';
import { DataqueryBuilder, PromQueryFormat } from '@grafana/grafana-foundation-sdk/prometheus';
import { PanelBuilder as Stat } from '@grafana/grafana-foundation-sdk/stat';
import { PanelBuilder as Table } from '@grafana/grafana-foundation-sdk/table';
import { PanelBuilder as Timeseries } from '@grafana/grafana-foundation-sdk/timeseries';

type Panel = Builder<grafana.Panel>;
type Unit = 'short' | 's' | 'bytes' | 'Bps' | 'reqps' | 'mps' | 'ops' | 'rowsps' | 'percentunit';

const PROMETHEUS = { type: 'prometheus', uid: '${datasource}' };
const refIdOf = (index: number): string => String.fromCharCode(65 + index);

/** `queries` maps each legend to its expression. */
export function graph(
  title: string,
  unit: Unit,
  queries: Record<string, string>,
  description = '',
): Panel {
  const legend = new VizLegendOptionsBuilder()
    .showLegend(true)
    .displayMode(LegendDisplayMode.Table)
    .placement(LegendPlacement.Bottom)
    .calcs(['lastNotNull', 'max']);
  const targets = Object.entries(queries).map(([name, expr], index) =>
    new DataqueryBuilder().refId(refIdOf(index)).expr(expr).legendFormat(name),
  );
  return new Timeseries()
    .title(title)
    .description(description)
    .datasource(PROMETHEUS)
    .unit(unit)
    .min(0)
    .legend(legend)
    .targets(targets)
    .span(8)
    .height(9);
}

/** One figure, which turns red from `alarming` on. */
export function stat(title: string, unit: Unit, expr: string, alarming?: number): Panel {
  const steps = [
    { value: null, color: 'green' },
    ...(alarming === undefined ? [] : [{ value: alarming, color: 'red' }]),
  ];
  return new Stat()
    .title(title)
    .datasource(PROMETHEUS)
    .unit(unit)
    .thresholds(
      new grafana.ThresholdsConfigBuilder().mode(grafana.ThresholdsMode.Absolute).steps(steps),
    )
    .withTarget(new DataqueryBuilder().refId('A').expr(expr).instant())
    .span(4)
    .height(4);
}

const HEADINGS = {
  job: 'Deployment',
  service: 'Service',
  messaging_system: 'Broker',
  messaging_destination_name: 'Topic',
  messaging_consumer_group_name: 'Group',
};

/** A row for each set of labels, which all the columns must share. It is sorted by the first column. */
export function table(
  title: string,
  columns: Record<string, [Unit, string]>,
  description = '',
): Panel {
  const entries = Object.entries(columns);
  const [first = ''] = Object.keys(columns);
  const panel = new Table()
    .title(title)
    .description(description)
    .datasource(PROMETHEUS)
    .span(24)
    .height(9);
  const renameByName: Record<string, string> = { ...HEADINGS, Value: first };
  for (const [index, [heading, [unit, expr]]] of entries.entries()) {
    const refId = refIdOf(index);
    renameByName[`Value #${refId}`] = heading;
    panel
      .withTarget(
        new DataqueryBuilder().refId(refId).expr(expr).instant().format(PromQueryFormat.Table),
      )
      .overrideByName(heading, [{ id: 'unit', value: unit }]);
  }
  return panel
    .withTransformation({ id: 'merge', options: {} })
    .withTransformation({
      id: 'organize',
      options: { excludeByName: { Time: true }, renameByName },
    })
    .sortBy([new TableSortByFieldStateBuilder().displayName(first).desc(true)]);
}

/** A choice among the values that a label has in `series`. */
export function choice(
  name: string,
  title: string,
  series: string,
  label = name,
): Builder<grafana.VariableModel> {
  return new grafana.QueryVariableBuilder(name)
    .label(title)
    .datasource(PROMETHEUS)
    .query(`label_values(${series}, ${label})`)
    .refresh(grafana.VariableRefresh.OnTimeRangeChanged)
    .sort(grafana.VariableSort.AlphabeticalAsc)
    .multi(true)
    .includeAll(true)
    .current({ text: 'All', value: '$__all' });
}

/* eslint-disable @typescript-eslint/no-deprecated -- Every Grafana provisions the classic form, and only the newest its successor */
export function dashboard(
  uid: string,
  title: string,
  choices: readonly Builder<grafana.VariableModel>[],
  rows: Record<string, readonly Panel[]>,
): grafana.Dashboard {
  const builder = new grafana.DashboardBuilder(`Orrery / ${title}`)
    .uid(`orrery-${uid}`)
    .tags(['orrery'])
    .refresh('30s')
    .time({ from: 'now-3h', to: 'now' })
    .tooltip(grafana.DashboardCursorSync.Crosshair)
    .link(
      new grafana.DashboardLinkBuilder('Orrery')
        .type(grafana.DashboardLinkType.Dashboards)
        .tags(['orrery'])
        .keepTime(true),
    )
    .variables([
      new grafana.DatasourceVariableBuilder('datasource').label('Data source').type('prometheus'),
      choice('job', 'Deployment', 'orrery_broker_connected'),
      ...choices,
    ]);
  for (const [row, panels] of Object.entries(rows)) {
    builder.withRow(new grafana.RowBuilder(row));
    for (const panel of panels) builder.withPanel(panel);
  }
  return builder.build();
}
