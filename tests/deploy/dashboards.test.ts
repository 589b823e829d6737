import { format, resolveConfig } from 'prettier';
import { expect, test } from 'vitest';
import * as dashboards from '../../deploy/grafana/src/index.js';
import { deployed } from './support/programs.js';

test.each(Object.entries(dashboards))(
  'the dashboard %s is what its source builds',
  async (name, dashboard) => {
    const filepath = deployed(`grafana/dashboards/${name}.json`);
    const json = await format(JSON.stringify(dashboard), {
      ...(await resolveConfig(filepath)),
      filepath,
    });
    await expect(json).toMatchFileSnapshot(filepath);
  },
);
