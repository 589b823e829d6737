import { vi } from 'vitest';
import { applyModule } from '../../support/records.js';

/** For a product with ORRERY_LOG_STATEMENTS. Gives a function that tells which statements some work ran. */
export async function statementLog(orrery, admin) {
  const { Mark } = await applyModule(admin, { name: 'log', models: { Mark: {} } });
  const logged = () =>
    orrery
      .output()
      .split('\n')
      .slice(0, -1)
      .filter((line) => line.includes('"statement"'))
      .map((line) => JSON.parse(line));
  const marks = () => logged().filter(({ statement }) => statement.includes('log__mark')).length;

  /** The log lags behind the answers, but keeps their order. */
  async function caughtUp() {
    const before = marks();
    await Mark.list();
    await vi.waitUntil(() => marks() > before, { timeout: 20_000, interval: 5 });
    return logged();
  }

  return async (work) => {
    const start = (await caughtUp()).length;
    await work();
    return (await caughtUp())
      .slice(start)
      .filter(({ statement }) => !statement.includes('log__mark'));
  };
}
